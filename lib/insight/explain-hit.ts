import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { hitKey } from "../answers/hits";
import { at, entriesAt, listAt, type MaybeJson, textAt } from "../answers/members";
import { answerJson, jsonOrNothing } from "../answers/read";
import { readRefusal } from "../answers/refusal";
import type { PlainRequest } from "../console";
import type { Target } from "../targets/target";
import { type Explanation, readExplanation } from "./explanation";
import { readSearchRequest, type SearchRequest, withParameters } from "./search-request";

const SCORING_KEYS = ["query", "indices_boost", "runtime_mappings", "derived", "pit"];
const LISTING_PARAMETERS = /^(sort|stored_fields|_source.*|from|size|terminate_after)$/;
/** With these, a score depends on which other hits are found, and how many are asked for. */
const WINDOWED = /"(rescore|knn|retriever|hybrid|search_pipeline)"\s*:/;
const BESIDE_HITS = /^(aggs|aggregations|facets|suggest|highlight|profile)$/;
const EXPLAINER = "hybrid_score_explanation";
/** The id may be in several of the indices. */
const MAX_NAMESAKES = 50;

interface Search extends SearchRequest {
  readonly body: JsonObject;
}

/**
 * Asks for the same search again, for this hit and with `explain`. Unlike `_explain`, that takes
 * in `rescore`, `indices_boost`, `dfs_query_then_fetch` and fusion. Any server can answer it.
 */
export async function explainHit(
  target: Target,
  request: PlainRequest,
  hit: Json,
  signal?: AbortSignal,
): Promise<Explanation> {
  const text = request.body ?? "";
  const isHybrid = /"hybrid"\s*:/.test(text);
  if (at(hit, "_explanation") && !isHybrid) return readExplanation(at(hit, "_explanation"));
  const members = entriesAt(jsonOrNothing(text)).filter(([key]) => !BESIDE_HITS.test(key));
  const search = {
    ...readSearchRequest(request)!,
    body: new JsonObject(members).set("explain", true),
  };
  for (const key of ["scroll", "filter_path", "explain"]) search.parameters.delete(key);
  const get = async (path: string): Promise<MaybeJson> =>
    answerJson(await target.request("GET", path, undefined, { signal }));
  if (isHybrid) await explainFusion(search, textAt(hit, "_index") ?? "", get);

  // An index's default pipeline can fail on the narrowed search, or drop the hit from it.
  const isWhole = WINDOWED.test(text) || search.parameters.has("search_pipeline");
  let reason = "";
  for (const { base, parameters, body } of isWhole ? [search] : [narrowed(search, hit), search]) {
    const path = withParameters(`${base}/_search`, parameters);
    const answer = await target.request("POST", path, printJson(body), { signal });
    const hits = listAt(answerJson(answer), "hits", "hits");
    const found = at(
      hits.find((each) => hitKey(each) === hitKey(hit)),
      "_explanation",
    );
    if (found) return readExplanation(found);
    reason =
      answer.status === 200
        ? "The search no longer finds this document."
        : readRefusal(answer).reason;
  }
  throw new Error(reason);
}

function narrowed({ base, parameters, body }: Search, hit: Json): Search {
  const ids = JsonObject.of({ values: [textAt(hit, "_id") ?? ""] });
  return {
    base,
    parameters: new URLSearchParams(
      [...parameters].filter(([key]) => !LISTING_PARAMETERS.test(key)),
    ),
    body: new JsonObject([...body].filter(([key]) => SCORING_KEYS.includes(key)))
      .set("explain", true)
      .set("_source", false)
      .set("post_filter", JsonObject.of({ ids }))
      .set("size", MAX_NAMESAKES),
  };
}

/** `hybrid` explains its fusion only through a processor, so the search gets a copy of its pipeline with one. */
async function explainFusion(
  { base, parameters, body }: Search,
  index: string,
  get: (path: string) => Promise<MaybeJson>,
): Promise<void> {
  let pipeline: MaybeJson = parameters.get("search_pipeline") ?? body.get("search_pipeline");
  if (pipeline == null) {
    const indices = body.has("pit") ? `/${encodeURIComponent(index)}` : base;
    pipeline = entriesAt(await get(`${indices}/_settings`))
      .map(([, each]) => textAt(each, "settings", "index", "search", "default_pipeline"))
      .find((name) => name !== undefined && name !== "_none");
  }
  if (typeof pipeline === "string")
    pipeline = at(await get(`/_search/pipeline/${encodeURIComponent(pipeline)}`), pipeline);
  const processors = listAt(pipeline, "response_processors");
  if (!(pipeline instanceof JsonObject) || processors.some((each) => at(each, EXPLAINER))) return;
  pipeline.set("response_processors", [
    JsonObject.of({ [EXPLAINER]: new JsonObject() }),
    ...processors,
  ]);
  parameters.delete("search_pipeline");
  body.set("search_pipeline", pipeline);
}
