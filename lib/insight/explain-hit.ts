import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { hitKey } from "../answers/hits";
import { at, entriesAt, listAt, textAt } from "../answers/members";
import { answerJson, jsonOrNothing } from "../answers/read";
import { readRefusal } from "../answers/refusal";
import type { PlainRequest } from "../console";
import type { Target } from "../targets/target";
import { type Explanation, readExplanation } from "./explanation";
import { readSearchRequest, withParameters } from "./search-request";

const SCORING_KEYS = ["query", "indices_boost", "runtime_mappings", "derived", "knn", "pit"];
/** What a rescored hit's score also depends on, since they decide the window. */
const WINDOW_KEYS = ["rescore", "post_filter", "min_score", "from", "size", "terminate_after"];
const LISTING_PARAMETERS = /^(scroll|filter_path|sort|explain|stored_fields|_source.*)$/;
/** The id may be in several of the indices. */
const MAX_NAMESAKES = 50;

/**
 * Asks for the same search again, for this hit and with `explain`. Unlike `_explain`, that takes
 * in `rescore`, `indices_boost` and `dfs_query_then_fetch`. Any server can answer it.
 */
export async function explainHit(
  target: Target,
  request: PlainRequest,
  hit: Json,
  signal?: AbortSignal,
): Promise<Explanation> {
  if (at(hit, "_explanation")) return readExplanation(at(hit, "_explanation"));
  const { base, parameters } = readSearchRequest(request)!;
  const search = jsonOrNothing(request.body ?? "");
  const isRescored = at(search, "rescore") !== undefined;
  const isKept = (key: string): boolean =>
    SCORING_KEYS.includes(key) || (isRescored && WINDOW_KEYS.includes(key));
  const body = new JsonObject(entriesAt(search).filter(([key]) => isKept(key)));
  body.set("explain", true).set("_source", false);
  if (!isRescored) {
    const ids = JsonObject.of({ values: [textAt(hit, "_id") ?? ""] });
    body.set("post_filter", JsonObject.of({ ids })).set("size", MAX_NAMESAKES);
  }
  for (const key of [...parameters.keys()]) {
    if (LISTING_PARAMETERS.test(key) || (!isRescored && WINDOW_KEYS.includes(key)))
      parameters.delete(key);
  }
  const path = withParameters(`${base}/_search`, parameters);
  const answer = await target.request("POST", path, printJson(body), { signal });
  if (answer.status !== 200) throw new Error(readRefusal(answer).reason);
  const found = listAt(answerJson(answer), "hits", "hits").find(
    (each) => hitKey(each) === hitKey(hit),
  );
  if (!at(found, "_explanation")) throw new Error("The search no longer finds this document.");
  return readExplanation(at(found, "_explanation"));
}
