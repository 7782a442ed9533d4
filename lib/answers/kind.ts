import { JsonObject } from "@/engine/json/value";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { counted, formatNumber } from "../text/wording";

export type AnswerKind =
  | "search"
  | "searches"
  | "evaluation"
  | "fallback"
  | "tokens"
  | "bulk"
  | "document"
  | "documents"
  | "count"
  | "explanation"
  | "mapping"
  | "outcome";

export const GEO_CLAUSE: RegExp = /^_?geo(_|hash_|tile_|hex_)/;

/** Which drawing fits an answer that is no refusal. It goes by shape, so any target's will do. */
export function kindOfAnswer(json: MaybeJson): AnswerKind | undefined {
  const isList = (...keys: string[]): boolean => Array.isArray(at(json, ...keys));
  if (isList("hits", "hits") || at(json, "aggregations") instanceof JsonObject) return "search";
  if (isList("responses")) return "searches";
  if (textAt(json, "metric_score") !== undefined) return "evaluation";
  if (at(json, "is_backfill") !== undefined) return "fallback";
  if (isList("tokens") || at(json, "detail", "custom_analyzer") !== undefined) return "tokens";
  if (isList("items") && at(json, "errors") !== undefined) return "bulk";
  if (at(json, "matched") !== undefined && isList("explanation", "details")) return "explanation";
  if (isDocument(json)) return "document";
  if (isList("docs") && listAt(json, "docs").every(isFetched)) return "documents";
  if (numberAt(json, "count") !== undefined && at(json, "_shards")) return "count";
  const indices = entriesAt(json);
  const isMapping = ([, index]: [string, MaybeJson]): boolean =>
    entriesAt(index).length === 1 && at(index, "mappings", "properties") !== undefined;
  if (indices.length > 0 && indices.every(isMapping)) return "mapping";
  return outcomeOf(json) ? "outcome" : undefined;
}

/** Whether a search's body has a query, sort or aggregation that can be drawn on a map. */
export function asksAboutPlaces(search: MaybeJson): boolean {
  if (Array.isArray(search)) return search.some(asksAboutPlaces);
  return entriesAt(search).some(([key, value]) => GEO_CLAUSE.test(key) || asksAboutPlaces(value));
}

function isDocument(json: MaybeJson): boolean {
  return typeof at(json, "found") === "boolean" && !at(json, "term_vectors");
}

/** One of `_mget`'s results. */
function isFetched(json: MaybeJson): boolean {
  return isDocument(json) || (at(json, "_id") !== undefined && at(json, "error") !== undefined);
}

export interface Outcome {
  readonly isGood: boolean;
  readonly text: string;
}

/** An answer that says no more than that something was done, as a sentence. */
export function outcomeOf(json: MaybeJson): Outcome | undefined {
  const result = textAt(json, "result");
  if (result && at(json, "_id") !== undefined) {
    const document = `document ${textAt(json, "_id")} in ${textAt(json, "_index")}`;
    if (result === "not_found") return { isGood: false, text: `There is no ${document}` };
    const verb = result === "noop" ? "Nothing changed in" : capitalised(result);
    return { isGood: true, text: `${verb} ${document}` };
  }
  if (at(json, "acknowledged") === true) {
    const index = textAt(json, "index");
    return { isGood: true, text: index ? `Created the index ${index}` : "Acknowledged" };
  }
  if (at(json, "batches") !== undefined && listAt(json, "failures").length === 0) {
    const parts = ["created", "updated", "deleted"]
      .filter((key) => numberAt(json, key))
      .map((key) => `${counted(numberAt(json, key) ?? 0, "document")} ${key}`);
    return { isGood: true, text: parts.join(", ") || "No document changed" };
  }
  if (entriesAt(json).length === 1 && numberAt(json, "_shards", "failed") === 0) {
    return { isGood: true, text: "Done" };
  }
}

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** "12 hits" or "10,000+ hits"; `undefined` if the answer did not count them. */
export function totalHitsText(json: MaybeJson): string | undefined {
  const total = numberAt(json, "hits", "total", "value") ?? numberAt(json, "hits", "total");
  if (total === undefined || total < 0) return undefined;
  const isFloor = textAt(json, "hits", "total", "relation") === "gte";
  return isFloor ? `${formatNumber(total)}+ hits` : counted(total, "hit");
}
