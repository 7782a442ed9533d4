import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "../../answers/members";
import { answerJson, jsonOrNothing, prepareAnswer } from "../../answers/read";
import { formatNumber } from "../../text/wording";
import type { PlainRequest } from "../../console";
import { expectSuccess } from "../../targets/target";
import type { Exchange } from "./cell-run";
import { readSearchPath } from "./effects";
import { historyAfter } from "./plan";
import type { SendOptions, Session } from "./session";

/** All of them are held in the page until the file is written. */
export const MAX_EXPORTED_HITS: number = 200_000;
/** The most that one search gives, unless an index says otherwise. */
const RESULT_WINDOW = 10_000;
const SCROLL_SIZE = 2000;

/** Members and parameters that choose a page, or ask for something other than hits. */
const DROPPED = [
  ...["from", "size", "search_after", "scroll", "track_total_hits", "rest_total_hits_as_int"],
  ...["aggs", "aggregations", "suggest", "profile", "filter_path", "max_concurrent_searches"],
];

type Send = (request: PlainRequest) => Promise<MaybeJson>;

interface Search {
  readonly base: string;
  readonly parameters: URLSearchParams;
  readonly body: JsonObject;
}

/**
 * Every hit of a search, in its order, as of the place where it ran. `position` says which search
 * of an `_msearch`. It rejects rather than give only some.
 */
export async function allHits(
  session: Pick<Session, "send">,
  { request, before }: Pick<Exchange, "request" | "before">,
  position: number,
  { signal, onProgress }: SendOptions = {},
): Promise<readonly Json[]> {
  let history = before;
  const send: Send = async (next) => {
    const { answer } = await session.send(history, next, { signal });
    history = historyAfter(history, [next]);
    await prepareAnswer(answer, signal);
    expectSuccess(answer);
    return expectWhole(answerJson(answer));
  };
  const { base, parameters, body } = await searchOf(request, position, send);
  function ask(size: number, more: Record<string, string> = {}): Promise<MaybeJson> {
    const query = new URLSearchParams([...parameters, ...Object.entries(more)]);
    const path = `${base}/_search${query.size > 0 ? `?${query}` : ""}`;
    const members = new Map<string, Json>([...body, ["size", size], ["track_total_hits", true]]);
    return send({ method: "POST", path, body: printJson(new JsonObject(members)) });
  }

  const total = numberAt(await ask(0), "hits", "total", "value") ?? 0;
  if (total > MAX_EXPORTED_HITS) {
    const [found, limit] = [total, MAX_EXPORTED_HITS].map(formatNumber);
    throw new Error(`There are ${found} hits, and the limit is ${limit}. Narrow the query.`);
  }
  // One search allows what a scroll does not, such as `collapse` and `rescore`.
  if (total <= RESULT_WINDOW) return listAt(await ask(total), "hits", "hits");

  const hits: Json[] = [];
  let page = await ask(SCROLL_SIZE, { scroll: "2m" });
  const scroll = (method: string, more?: object): PlainRequest => ({
    method,
    path: "/_search/scroll",
    body: JSON.stringify({ scroll_id: textAt(page, "_scroll_id"), ...more }),
  });
  try {
    while (listAt(page, "hits", "hits").length > 0) {
      hits.push(...listAt(page, "hits", "hits"));
      onProgress?.({ label: "Fetching hits", done: hits.length, total });
      page = await send(scroll("POST", { scroll: "2m" }));
    }
  } finally {
    // Left open, it would expire by itself.
    await send(scroll("DELETE")).catch(() => undefined);
  }
  return hits;
}

function expectWhole(answer: MaybeJson): MaybeJson {
  if (at(answer, "timed_out") === true) throw new Error("The search timed out part of the way.");
  if (numberAt(answer, "_shards", "failed")) throw new Error("The search failed on some shards.");
  return answer;
}

/** The plain search that a template, or one part of an `_msearch`, stands for. */
async function searchOf(request: PlainRequest, position: number, send: Send): Promise<Search> {
  const path = readSearchPath(request.path);
  if (!path) throw new Error("Only a search can be asked for all its hits.");
  const { indices, isMulti, isTemplate, query } = path;
  const parameters = new URLSearchParams(query);
  let [base, text] = [indices, request.body ?? ""];
  if (isMulti) {
    const lines = text.split("\n");
    text = lines[2 * position + 1];
    for (const [name, value] of entriesAt(jsonOrNothing(lines[2 * position]))) {
      const values = [value].flat().map(String);
      if (name === "index") base = `/${values.map(encodeURIComponent).join(",")}`;
      else parameters.set(name, values.join(","));
    }
  }
  const body = isTemplate
    ? at(await send({ method: "POST", path: "/_render/template", body: text }), "template_output")
    : jsonOrNothing(text.trim() || "{}");
  if (!(body instanceof JsonObject)) throw new Error("The search's body could not be read.");
  for (const name of DROPPED) parameters.delete(name);
  const kept = [...body].filter(([name]) => !DROPPED.includes(name));
  return { base, parameters, body: new JsonObject(kept) };
}
