import { counted } from "../../text/wording";
import { type Collection, judgmentsOf } from "./collection";
import type { Contents } from "./contents";
import type { Pairing } from "./pair";
import { topicKey } from "./topic-numbers";

/** Up to this share of a file's topics, documents or ratings may fail to fit its own collection. */
const TOLERATED = 0.2;

/**
 * Reasons to think that files which `pairing` adds to `open` were made for another collection, as
 * sentences. Ids alone prove nothing: most collections have a topic 1 and a document 1.
 */
export function doubtsAbout(
  files: readonly Contents[],
  open: Collection,
  { collection, judgments, isNew }: Pairing,
): string[] {
  if (isNew) return [];
  const doubts: string[] = [];
  const weigh = (odd: number, all: number, noun: string, what: string): void => {
    if (odd > all * TOLERATED) doubts.push(`${what}: ${odd} of ${counted(all, noun)}.`);
  };
  const weighIds = (ids: readonly string[], known: readonly string[], noun: string): void => {
    const [all, here] = [new Set(ids), new Set(known)];
    const odd = [...all].filter((id) => !here.has(id)).length;
    if (here.size > 0) weigh(odd, all.size, noun, "Not in the collection");
  };
  const byId = files.filter(({ isSelfContained }) => !isSelfContained);
  const runs = collection.runs.filter((run) => !open.runs.includes(run));
  const topics = [
    ...judgments.map(({ topic }) => topic),
    ...runs.flatMap(({ rankings }) => [...rankings.keys()]),
    ...byId.flatMap((file) => file.judgments.map(({ topic }) => topic)),
    ...byId.flatMap((file) => file.runs.flatMap(({ rankings }) => [...rankings.keys()])),
  ];
  weighIds(
    topics.map(topicKey),
    open.topics.map(({ id }) => topicKey(id)),
    "topic",
  );

  const bringsDocuments = collection.documents !== open.documents;
  const named = [
    ...(bringsDocuments ? judgmentsOf(collection) : judgments).map(({ document }) => document),
    ...runs.flatMap(({ rankings }) => [...rankings.values()].flat().map(({ id }) => id)),
  ];
  weighIds(
    named,
    collection.documents.map(({ id }) => id),
    "document",
  );

  const shared = judgments.filter(({ topic, document }) => open.ratings.get(topic)?.has(document));
  const unlike = shared.filter((j) => open.ratings.get(j.topic)?.get(j.document) !== j.rating);
  weigh(unlike.length, shared.length, "pair", "Rated otherwise in the collection");

  const hasOnlyIds =
    byId.some((file) => file.judgments.length > 0) &&
    byId.every((file) => file.topics.length === 0);
  if (doubts.length === 0 && hasOnlyIds && shared.length === 0 && judgmentsOf(open).length > 0) {
    doubts.push("These ratings name their topics by id alone, and share none with the collection.");
  }
  return doubts;
}

/** Ratings that have only ids, with no run to score, make no collection of their own. */
export function canStandAlone(files: readonly Contents[]): boolean {
  const has = (list: "documents" | "topics" | "judgments" | "runs"): boolean =>
    files.some((file) => file[list].length > 0);
  return has("documents") || has("topics") || (has("runs") && has("judgments"));
}
