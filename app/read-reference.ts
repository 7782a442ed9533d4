import { type Reference, referenceOf } from "@/lib/reference/reference";
import { referenceTopics } from "@/lib/reference/topics";
import { readMarkdownFiles } from "./read-lessons";
import { readVocabularies } from "./read-vocabulary";

let kept: Reference | undefined;

/** Finds every reference page on disk. Pages call it only while the site is being built. */
export async function readReference(): Promise<Reference> {
  const topics = await readVocabularies();
  if (process.env.NODE_ENV === "development") kept = undefined;
  return (kept ??= referenceOf(referenceTopics(topics), readMarkdownFiles("reference")));
}
