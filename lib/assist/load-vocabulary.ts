import type { DialectName } from "@/engine/dialects/names";
import type { Vocabulary } from "@/engine/vocabulary/vocabulary";
import { expectSuccess, type Target } from "../targets/target";

const vocabularies = new Map<DialectName, Promise<Vocabulary>>();

async function download(dialect: DialectName): Promise<Vocabulary> {
  const base = process.env.NEXT_PUBLIC_BASE_PATH ?? "";
  return (await fetch(`${base}/vocabulary/${dialect}.json`)).json();
}

/** The site's own file. A sandboxed frame may not fetch that, and asks `engine` instead. */
export function loadVocabulary(dialect: DialectName, engine?: () => Target): Promise<Vocabulary> {
  async function ask(failure: unknown): Promise<Vocabulary> {
    if (!engine) throw failure;
    return JSON.parse(expectSuccess(await engine().request("GET", "/_scorebook/vocabulary")));
  }
  const vocabulary = vocabularies.get(dialect) ?? download(dialect).catch(ask);
  vocabularies.set(dialect, vocabulary);
  vocabulary.catch(() => vocabularies.delete(dialect));
  return vocabulary;
}
