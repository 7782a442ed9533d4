import { badRequest, Fault, illegalArgument } from "../../../errors";
import { isNumber, type Json, JsonNumber, JsonObject } from "../../../json";
import { kinds, optional, required } from "../../../parameters";
import { subQuery } from "../../../queries";
import { madeBool } from "../../../search/made-query";
import { compileScript } from "../../../script";
import { EMPTY_SEARCH, type SearchBody } from "../../../search";
import {
  CONTEXT_PREFIX,
  defineProcessor,
  originalSizeKey,
  type ProcessorType,
  type RequestStep,
} from "./processor";

/** What a script may read and set, with the type of each. */
const SCRIPTABLE: Readonly<Record<string, string>> = {
  ...{ from: "number", size: "number", min_score: "number", terminate_after: "number" },
  ...{ explain: "boolean", version: "boolean", seq_no_primary_term: "boolean" },
  ...{ track_scores: "boolean", track_total_hits: "boolean", profile: "boolean" },
};

/** A key that the request left out reads as -1 or null. */
function scriptable(body: SearchBody): JsonObject {
  const { written = [], min_score: least, track_total_hits: counted } = body;
  const given = <T>(key: keyof SearchBody, unset: T): Json | T =>
    written.includes(key) || body[key] !== EMPTY_SEARCH[key] ? (body[key] as Json) : unset;
  return JsonObject.of({
    ...{ from: given("from", -1), size: given("size", -1), terminate_after: body.terminate_after },
    ...{ explain: given("explain", null), version: given("version", null) },
    ...{ track_scores: body.track_scores, profile: body.profile },
    seq_no_primary_term: given("seq_no_primary_term", null),
    min_score: least === undefined ? null : new JsonNumber(least.toExponential()),
    track_total_hits: counted === undefined ? null : counted > 0,
  });
}

function withChanges(body: SearchBody, after: JsonObject): SearchBody {
  const before = scriptable(body);
  const changes = [...after].filter(([key, value]) => String(value) !== String(before.get(key)));
  const entries = changes.map(([key, given]) => {
    if (!Object.hasOwn(SCRIPTABLE, key))
      throw badRequest(
        "search_request_map_processing_exception",
        `A script cannot set [${key}] of a search`,
      );
    const value = isNumber(given) ? Number(given) : given;
    if (typeof value !== SCRIPTABLE[key])
      throw badRequest(Fault.badCast, `[${key}] must be a ${SCRIPTABLE[key]}`);
    if (Number(value) < 0) throw illegalArgument(`[${key}] cannot be negative`);
    if (key === "track_total_hits") return [key, value ? Infinity : -1];
    return [
      key,
      typeof value !== "number"
        ? value
        : key === "min_score"
          ? Math.fround(value)
          : Math.trunc(value),
    ];
  });
  return { ...body, ...Object.fromEntries(entries) };
}

export const REQUEST_PROCESSORS: Readonly<Record<string, ProcessorType<RequestStep>>> = {
  filter_query: defineProcessor(
    "Adds a filter to every search.",
    { query: optional(subQuery("filter"), "What each hit must also match.") },
    ({ query }): RequestStep => {
      if (!query) throw illegalArgument("[filter_query] needs [query]");
      return (body) => ({
        ...body,
        query: madeBool({ must: body.query ? [body.query] : [], filter: [query] }),
      });
    },
  ),

  oversample: defineProcessor(
    "Asks for more hits than the search does, for later processors to choose among.",
    {
      sample_factor: required(kinds.double, "Multiplies `size`. At least 1."),
      context_prefix: CONTEXT_PREFIX,
    },
    ({ sample_factor: factor, context_prefix }): RequestStep => {
      if (factor < 1) throw badRequest(Fault.unreadable, "[sample_factor] must be at least 1");
      return (body, { notes }) => {
        notes.set(originalSizeKey(context_prefix), body.size);
        return { ...body, size: Math.ceil(body.size * factor) };
      };
    },
  ),

  script: defineProcessor(
    "Changes a search's `size`, `explain` and the like, which it finds in `ctx._source`.",
    {
      source: required(kinds.string, "The script's text."),
      lang: optional(kinds.string, "The script's language.", "painless"),
      params: optional(kinds.object, "Values that the script reads as `params.name`."),
    },
    ({ source, lang, params = new JsonObject() }, { catalog }): RequestStep => {
      const script = compileScript({ source, lang, params }, "update", catalog.scripts);
      return (body, { notes }) => {
        const ctx = JsonObject.of({
          _source: scriptable(body),
          request_context: new JsonObject(notes),
        });
        script.run({ ctx });
        const [after, noted] = [ctx.get("_source"), ctx.get("request_context")];
        if (noted instanceof JsonObject) for (const [key, value] of noted) notes.set(key, value);
        return after instanceof JsonObject ? withChanges(body, after) : body;
      };
    },
  ),
};
