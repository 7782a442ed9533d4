import { printJson } from "@/engine/json/print";
import { JsonObject } from "@/engine/json/value";
import type { PlainRequest } from "../console";
import { at, entriesAt, listAt, numberAt, textAt } from "./members";
import { type Answer, answerJson, jsonOrNothing } from "./read";

/** Words are marked in this many hits. */
const MARKED_HITS = 50;
const MAX_BODY_LENGTH = 50_000;
/** The members of a search that decide which hits come, and in what order. */
const KEPT = [
  "query",
  "post_filter",
  "sort",
  "from",
  "search_after",
  "collapse",
  "min_score",
  "rescore",
  "indices_boost",
  "knn",
  "retriever",
  "search_pipeline",
  "pit",
  "slice",
  "runtime_mappings",
  "derived",
];

/** Private-use characters, which cannot be mistaken for a document's own text. */
export const MATCH_TAGS: readonly [string, string] = ["\ue000", "\ue001"];

/** The values of one field of one hit, with each matched word between `MATCH_TAGS`. */
export interface MatchedWords {
  readonly index: string;
  readonly id: string;
  readonly field: string;
  readonly values: readonly string[];
}

/**
 * A second search that asks the highlighter what the first one matched. Guessing from the query's
 * text would miss stems, synonyms and typos, which is where a reader most needs to see it.
 */
export function matchedWordsRequest(
  { path, body = "" }: PlainRequest,
  answer: Answer,
): PlainRequest | undefined {
  if (!/\/_search\/?(?:\?|$)/.test(path) || /[?&](?:scroll|filter_path|size)=/.test(path)) return;
  if (answer.status !== 200 || body.length > MAX_BODY_LENGTH) return;
  const search = body ? jsonOrNothing(body) : undefined;
  const hasQuery =
    at(search, "retriever") ?? (at(search, "query") && !at(search, "query", "match_all"));
  if (at(search, "highlight") || !(hasQuery || /[?&]q=/.test(path))) return;
  if (listAt(answerJson(answer), "hits", "hits").length === 0) return;
  const second = {
    ...Object.fromEntries(KEPT.map((key) => [key, at(search, key)])),
    size: Math.min(numberAt(search, "size") ?? 10, MARKED_HITS),
    _source: false,
    track_total_hits: false,
    highlight: {
      pre_tags: [MATCH_TAGS[0]],
      post_tags: [MATCH_TAGS[1]],
      number_of_fragments: 0,
      fields: { "*": new JsonObject() },
    },
  };
  return { method: "POST", path, body: printJson(second) };
}

/** Reads the second search's answer. If it was refused, no word is marked. */
export function readMatchedWords(answer: Answer): MatchedWords[] {
  return listAt(answerJson(answer), "hits", "hits").flatMap((hit) =>
    entriesAt(hit, "highlight").map(([field, values]) => ({
      index: textAt(hit, "_index") ?? "",
      id: textAt(hit, "_id") ?? "",
      field,
      values: listAt(values).map(String),
    })),
  );
}
