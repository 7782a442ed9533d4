import { counted } from "../../text/wording";
import type { Topic } from "./collection";
import { trecId } from "./trec";

/** Whether judgments name a topic by its own number, or by its place in the file, from 1. */
export type Numbering = "number" | "position";

/** TREC's early topics are numbered 051 in one file and 51 in the other. */
export function topicKey(id: string): string {
  return trecId(id).replace(/^0+(?=\d+$)/, "");
}

export function numberedByPosition(topics: readonly Topic[]): Topic[] {
  return topics.map((topic, at) => ({ ...topic, id: String(at + 1) }));
}

/** The first few of many names. */
export function someOf(names: Iterable<string>, most: number = 5): string {
  const all = [...names];
  return all.slice(0, most).join(", ") + (all.length > most ? ` … ${all.at(-1)}` : "");
}

/**
 * Says why, if the topics' places fit the judgments better than their numbers do. Paired by number,
 * such files give low scores and no error.
 */
export function describeMisfit(
  topics: readonly Topic[],
  judged: ReadonlySet<string>,
): string | undefined {
  const paired = (list: readonly Topic[]): number =>
    list.filter(({ id }) => judged.has(topicKey(id))).length;
  const [byNumber, byPosition] = [paired(topics), paired(numberedByPosition(topics))];
  if (byPosition <= byNumber) return undefined;
  return (
    `The topic numbers do not fit the qrels. The topics are numbered ${someOf(topics.map(({ id }) => id))}, ` +
    `but the qrels use ${someOf(judged)}. By number, ${byNumber} of ${counted(topics.length, "topic")} ` +
    `have ratings, and those may belong to other topics. By position in the file, ${byPosition} do.`
  );
}
