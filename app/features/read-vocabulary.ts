import { createEngine } from "@/engine";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import type { Vocabulary } from "@/engine/vocabulary/vocabulary";
import type { Vocabularies } from "@/lib/assist/features";

export async function readVocabulary(dialect?: DialectName): Promise<Vocabulary> {
  const engine = await createEngine({ dialect });
  return JSON.parse((await engine.request("GET", "/_scorebook/vocabulary")).body);
}

export async function readVocabularies(): Promise<Vocabularies> {
  const read = DIALECT_NAMES.map(async (name) => [name, await readVocabulary(name)]);
  return Object.fromEntries(await Promise.all(read));
}
