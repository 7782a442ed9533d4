import { createEngine } from "@/engine";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import type { Vocabulary } from "@/engine/vocabulary/vocabulary";
import type { Vocabularies } from "@/lib/reference/topics";

export async function readVocabulary(dialect?: DialectName): Promise<Vocabulary> {
  const engine = await createEngine({ dialect });
  return JSON.parse((await engine.request("GET", "/_scorebook/vocabulary")).body);
}

let vocabularies: Promise<Vocabularies> | undefined;

export function readVocabularies(): Promise<Vocabularies> {
  return (vocabularies ??= Promise.all(
    DIALECT_NAMES.map(async (name) => [name, await readVocabulary(name)]),
  ).then(Object.fromEntries));
}
