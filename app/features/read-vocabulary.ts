import { createEngine } from "@/engine";
import type { Vocabulary } from "@/engine/vocabulary/vocabulary";

export async function readVocabulary(): Promise<Vocabulary> {
  const engine = await createEngine();
  return JSON.parse((await engine.request("GET", "/_scorebook/vocabulary")).body);
}
