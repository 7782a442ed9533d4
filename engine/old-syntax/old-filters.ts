// Filters were a language of their own until 2.0 made them queries.
import { type Json, JsonObject } from "../json";
import { asList, asObject, clause, objectOf, withMembers } from "./edit";
import { noFaithfulRewrite } from "./notes";
import { markAsQuery, type OldForm } from "./old-form";

const STRATEGY =
  /^(leap_frog(_(query|filter)_first)?|query_first|random_access_(always|[1-9]\d*))$/;

export const matchAll = (): JsonObject => clause("match_all", new JsonObject());

/** A `bool` that also takes whatever else the old clause held, so that nothing is lost unsaid. */
function bool(rest: JsonObject, members: Readonly<Record<string, Json | undefined>>): JsonObject {
  return clause("bool", withMembers(rest, members));
}

const filtered: OldForm = (body, { notes }) => {
  notes.addVersionOne(
    "filtered",
    "`filtered` became `bool`: its query goes in `must` and its filter in `filter`.",
  );
  const strategy = body.get("strategy");
  if (strategy !== undefined && !STRATEGY.test(String(strategy))) {
    const place = { object: body, key: "strategy", part: "value" } as const;
    const hint = "There never was such a strategy. Leave it out: the server now chooses.";
    throw noFaithfulRewrite(`The strategy [${String(strategy)}]`, hint, place);
  }
  const rest = notes.drop(body, { strategy: "the server picks the order by each clause's cost" });
  // An empty object stood for an absent part.
  const part = (key: string): Json | undefined =>
    asObject(body.get(key))?.size === 0 ? undefined : body.get(key);
  if (part("query") === undefined) {
    notes.add("filtered", "With no query every hit scored 1, so `must` holds `match_all`.");
  }
  const others = withMembers(rest, { query: undefined, filter: undefined });
  return bool(others, { must: part("query") ?? matchAll(), filter: part("filter") });
};

const and: OldForm = (body, { notes }) => {
  notes.addVersionOne("and", "`and` became a `bool` with each clause in `filter`.");
  return bool(body, { filters: undefined, filter: asList(body.get("filters")) });
};

const or: OldForm = (body, { notes }) => {
  notes.addVersionOne("or", "`or` became a `bool` in which one `should` clause must match.");
  const should = asList(body.get("filters"));
  if (should.length === 0) return clause("match_none", new JsonObject());
  return bool(body, { filters: undefined, should, minimum_should_match: 1 });
};

const not: OldForm = (body, { notes }) => {
  notes.addVersionOne("not", "`not` became a `bool` with the clause in `must_not`.");
  if (body.has("filter")) return bool(body, { filter: undefined, must_not: body.get("filter") });
  const name = objectOf({ _name: body.get("_name") });
  return bool(name, { must_not: withMembers(body, { _name: undefined }) });
};

const missing: OldForm = (body, { notes }) => {
  if (String(body.get("null_value")) === "true" || String(body.get("existence")) === "false") {
    throw noFaithfulRewrite(
      "[missing] that tells null from absent",
      "Map a `null_value` and seek it with `term`; `exists` in `must_not` finds the absent.",
      { object: body },
    );
  }
  notes.add("missing", "`missing` became `exists` inside `must_not`.");
  const rest = withMembers(body, { field: undefined, existence: undefined, null_value: undefined });
  return bool(rest, { must_not: clause("exists", objectOf({ field: body.get("field") })) });
};

const query: OldForm = (body, { notes, isFilter }) => {
  // In query context this is the common slip of writing `query` twice, and never was valid.
  if (!isFilter) return undefined;
  notes.addVersionOne("query", "The `query` filter is unwrapped: any query can be a filter now.");
  return markAsQuery(body);
};

const fquery: OldForm = (body, { notes }) => {
  notes.addVersionOne("fquery", "`fquery` became a `bool`: any query can be a filter now.");
  return markAsQuery(bool(body, { query: undefined, must: body.get("query") }));
};

const limit: OldForm = (body, { notes }) => {
  notes.addVersionOne(
    "limit",
    "`limit` has done nothing since 2.0, and became `match_all`. To stop each shard early, " +
      `add \`"terminate_after": ${String(body.get("value") ?? 100)}\` to the search.`,
  );
  return matchAll();
};

const type: OldForm = (_body, { notes }) => {
  notes.add("type", "`type` became `match_all`: an index now holds one kind of document.");
  return matchAll();
};

export const OLD_FILTERS: Readonly<Record<string, OldForm>> = {
  filtered,
  and,
  or,
  not,
  missing,
  query,
  fquery,
  limit,
  type,
};
