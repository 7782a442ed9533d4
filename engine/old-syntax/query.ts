import { isScalar, type Json, JsonObject } from "../json";
import type { Context } from "./clause-rule";
import {
  asList,
  asObject,
  clause,
  mapEach,
  mapValues,
  objectOf,
  renamed,
  withMembers,
} from "./edit";
import { noFaithfulRewrite, type Notes } from "./notes";
import { OLD_FILTERS } from "./old-filters";
import { OLD_QUERIES } from "./old-queries";

const CACHING = "filters are cached by themselves, by how often they are used and what they cost";
const DROPPED_ANYWHERE: Readonly<Record<string, string>> = { _cache: CACHING, _cache_key: CACHING };
const DROPPED: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map<
  string,
  Record<string, string>
>([
  ["bool", { disable_coord: "scores no longer have a coordination factor" }],
  ["ids", { type: "an index now holds one kind of document" }],
]);

/** Where each compound query holds clauses. `same` is the context that it stands in itself. */
const SLOTS: ReadonlyMap<string, Readonly<Record<string, Context | "same">>> = new Map<
  string,
  Record<string, Context | "same">
>([
  ["bool", { must: "same", should: "same", must_not: "same", filter: "filter" }],
  ["constant_score", { filter: "filter" }],
  ["dis_max", { queries: "query" }],
  ["boosting", { positive: "query", negative: "query" }],
  ["function_score", { query: "query" }],
  ["script_score", { query: "query" }],
  ["nested", { query: "query" }],
]);

/** Rewrites a clause and all within it. What it cannot read it leaves for the parser to refuse. */
export function rewriteClause(json: Json, context: Context, notes: Notes): Json {
  const writtenAsQueries = new Set<Json>();
  const markAsQuery = (query: JsonObject): JsonObject => (writtenAsQueries.add(query), query);

  function visit(node: Json, standsIn: Context): Json {
    if (!(node instanceof JsonObject) || node.size !== 1) return node;
    const context = writtenAsQueries.has(node) ? "query" : standsIn;
    const [[type, given]] = node;
    const isList = Array.isArray(given) && (type === "and" || type === "or");
    let body = isList ? objectOf({ filters: given }) : asObject(given);
    if (!body) return node;
    body = notes.drop(body, { ...DROPPED_ANYWHERE, ...DROPPED.get(type) });
    refuseSimilarity(body);
    const rule = OLD_FILTERS.get(type) ?? OLD_QUERIES.get(type);
    const replacement = rule?.(body, { notes, context, clause: node, markAsQuery });
    if (replacement !== undefined) return visit(replacement, context);

    if (type === "bool") body = modernBool(body, context, notes);
    if (type === "range" && body.size > 1) {
      body = notes.drop(body, { execution: "the server picks how to run it" });
    }
    const slots = SLOTS.get(type) ?? {};
    const visited = mapValues(body, (value, key) => {
      if (type === "function_score" && key === "functions") return mapEach(value, visitFunction);
      if (!Object.hasOwn(slots, key)) return value;
      const slot = slots[key];
      return mapEach(value, (child) => visit(child, slot === "same" ? context : slot));
    });
    return Object.assign(clause(type, visited), { start: node.start });
  }

  function visitFunction(entry: Json): Json {
    if (!(entry instanceof JsonObject)) return entry;
    if (entry.has("boost_factor")) notes.add("boost_factor", "`boost_factor` became `weight`.");
    return mapValues(renamed(entry, "boost_factor", "weight"), (value, key) =>
      key === "filter" ? visit(value, "filter") : value,
    );
  }

  return visit(json, context);
}

function modernBool(body: JsonObject, context: Context, notes: Notes): JsonObject {
  const old = "minimum_number_should_match";
  if (body.has(old)) notes.add(old, `\`${old}\` is now spelt \`minimum_should_match\`.`);
  const bool = renamed(body, old, "minimum_should_match");
  const isOldFilter = notes.isVersionOne && context === "filter" && !bool.has("filter");
  const hasBoth = asList(bool.get("must")).length > 0 && asList(bool.get("should")).length > 0;
  if (!isOldFilter || !hasBoth || bool.has("minimum_should_match")) return bool;
  notes.add(
    "should",
    "In a 1.x `bool` filter one `should` had to match even beside `must`. Today it would be " +
      "optional, so `minimum_should_match` keeps the old meaning.",
  );
  return withMembers(bool, { minimum_should_match: 1 });
}

/** Fuzziness was once a share of the word's length, as `0.5` or `"50%"`. */
function refuseSimilarity(body: JsonObject): void {
  for (const object of [body, ...body.values()]) {
    if (!(object instanceof JsonObject)) continue;
    const key = ["fuzziness", "min_similarity"].find((each) => {
      const value = object.get(each);
      return isScalar(value) && /^0?\.\d*[1-9]|%$/.test(String(value));
    });
    if (!key) continue;
    throw noFaithfulRewrite(
      "Fuzziness as a percentage",
      'Give a number of edits instead: `"fuzziness"` may be 0, 1, 2 or `"AUTO"`.',
      { object, key, part: "value" },
      "illegal_argument_exception",
    );
  }
}
