// Query types that were renamed, split or removed.
import { type Json, JsonObject } from "../json";
import { isRefused } from "../parameters";
import { rangeEnds } from "./dropped";
import { asList, asObject, clause, mapEach, objectOf, renamed, withMembers } from "./edit";
import { noFaithfulRewrite } from "./notes";
import { markAsQuery, type OldForm } from "./old-form";

const MATCH_TYPES: ReadonlyMap<string, string> = new Map([
  ["boolean", "match"],
  ["phrase", "match_phrase"],
  ["phrase_prefix", "match_phrase_prefix"],
]);

function renaming(old: string, modern: string): OldForm {
  return (body, { notes }) => {
    notes.add(old, `\`${old}\` is now spelt \`${modern}\`.`);
    return clause(modern, body);
  };
}

function removed(old: string, nearest: string): OldForm {
  return (_body, { json }) => {
    throw noFaithfulRewrite(`[${old}]`, nearest, { object: json, key: old });
  };
}

const fieldOf = (body: JsonObject): [string, Json] | undefined =>
  [...body].find(([, value]) => typeof value === "object" && value !== null);

const match: OldForm = (body, { notes }) => {
  const [field, value] = fieldOf(body) ?? [];
  const type = MATCH_TYPES.get(String(asObject(value)?.get("type")));
  if (field === undefined || !(value instanceof JsonObject) || !type) return undefined;
  notes.add("type", `\`match\` no longer takes a \`type\`: this one is \`${type}\`.`);
  return clause(type, clause(field, withMembers(value, { type: undefined })));
};

const moreLikeThisField: OldForm = (body, { notes }) => {
  const [field, options] = fieldOf(body) ?? [];
  if (field === undefined || !(options instanceof JsonObject)) return undefined;
  notes.add("mlt_field", "`mlt_field` became `more_like_this` with the field in `fields`.");
  return clause("more_like_this", withMembers(options, { fields: [field] }));
};

const moreLikeThis: OldForm = (body, { notes }) => {
  const percent = body.get("percent_terms_to_match");
  if (percent !== undefined) {
    notes.add("percent_terms_to_match", "`percent_terms_to_match` became `minimum_should_match`.");
    const minimum = `${Math.round(100 * Number(String(percent)))}%`;
    const members = { percent_terms_to_match: undefined, minimum_should_match: minimum };
    return clause("more_like_this", withMembers(body, members));
  }
  const old = ["like_text", "ids", "docs"].find((key) => body.has(key));
  if (!old) return undefined;
  notes.add(old, `\`${old}\` became \`like\`, which takes both texts and documents.`);
  const items = asList(body.get(old)).map((item) => {
    if (old === "ids") return objectOf({ _id: item });
    return item instanceof JsonObject ? withMembers(item, { _type: undefined }) : item;
  });
  const like = [...asList(body.get("like")), ...items];
  const members = { [old]: undefined, like: like.length === 1 ? like[0] : like };
  return clause("more_like_this", withMembers(body, members));
};

/** `terms` could once ask for all, or several, of its values. */
const terms: OldForm = (body, { notes }) => {
  const [field, values] = fieldOf(body) ?? [];
  if (field === undefined) return undefined;
  if (values instanceof JsonObject) {
    const reasons = {
      type: "an index now holds one kind of document",
      cache: "lookups are not cached",
    };
    const lookup = notes.drop(values, reasons);
    if (lookup.size < values.size) return clause("terms", withMembers(body, {}).set(field, lookup));
  }
  const old = ["execution", "minimum_should_match", "minimum_match"].find(
    (key) => key !== field && body.has(key),
  );
  if (!old) return undefined;
  const wantsAll = old === "execution" && String(body.get(old)).startsWith("and");
  if (old === "execution" && !wantsAll) {
    return clause("terms", notes.drop(body, { execution: "the server picks how to run it" }));
  }
  if (!Array.isArray(values)) return undefined;
  notes.add(
    old,
    `\`terms\` matches any one value, so this \`${old}\` became a \`bool\` of \`term\`s.`,
  );
  const each = values.map((value) => clause("term", clause(field, value)));
  const rest = objectOf({ boost: body.get("boost"), _name: body.get("_name") });
  const members = wantsAll
    ? { filter: each }
    : { should: each, minimum_should_match: body.get(old) };
  return clause("bool", withMembers(rest, members));
};

/** A query whose parameter `old` is now called `modern`. */
function movedParameter(type: string, old: string, modern: string): OldForm {
  return (body, { notes }) => {
    const value = asObject(body.get(old));
    if (!value || body.has(modern)) return undefined;
    notes.add(old, `\`${type}\` now takes its clause in \`${modern}\`, not \`${old}\`.`);
    // A filter scored 1 wherever it stood.
    const moved =
      old === "filter" ? clause("constant_score", clause("filter", value)) : markAsQuery(value);
    return clause(type, withMembers(body, { [old]: undefined, [modern]: moved }));
  };
}

const script: OldForm = (body, { notes }) => {
  const [source, params] = [body.get("script"), body.get("params")];
  if (typeof source !== "string" || params === undefined) return undefined;
  notes.add("params", "A script's `params` moved inside it, and are read as `params.name`.");
  return clause(
    "script",
    withMembers(body, { params: undefined, script: objectOf({ source, params }) }),
  );
};

const bool: OldForm = (body, { notes, isFilter }) => {
  const rest = notes.drop(body, { disable_coord: "scores no longer have a coordination factor" });
  if (rest !== body) return clause("bool", rest);
  const old = "minimum_number_should_match";
  if (body.has(old)) {
    notes.add(old, `\`${old}\` is now spelt \`minimum_should_match\`.`);
    return clause("bool", renamed(body, old, "minimum_should_match"));
  }
  if (!isFilter || body.has("filter") || body.has("minimum_should_match")) return undefined;
  const hasBoth = asList(body.get("must")).length > 0 && asList(body.get("should")).length > 0;
  if (!hasBoth || !notes.holdsVersionOne()) return undefined;
  notes.add(
    "should",
    "In a 1.x `bool` filter one `should` had to match even beside `must`. Today it would be " +
      "optional, so `minimum_should_match` keeps the old meaning.",
  );
  return clause("bool", withMembers(body, { minimum_should_match: 1 }));
};

const filterOfFunctions = movedParameter("function_score", "filter", "query");

const functionScore: OldForm = (body, old) => {
  const hasFactor = (entry: Json): entry is JsonObject =>
    asObject(entry)?.has("boost_factor") === true;
  const given = body.get("functions");
  if (given === undefined || !asList(given).some(hasFactor)) return filterOfFunctions(body, old);
  old.notes.add("boost_factor", "`boost_factor` became `weight`.");
  const functions = mapEach(given, (entry) =>
    hasFactor(entry) ? renamed(entry, "boost_factor", "weight") : entry,
  );
  return clause("function_score", withMembers(body, { functions }));
};

/** A query that has lost a parameter. An object under that name is a field's, and stays. */
function droppedParameter(type: string, old: string, reason: string): OldForm {
  return (body, { notes }) =>
    body.has(old) && !asObject(body.get(old))
      ? clause(type, notes.drop(body, { [old]: reason }))
      : undefined;
}

const rangeExecution = droppedParameter("range", "execution", "the server picks how to run it");
const boxType = droppedParameter("geo_bounding_box", "type", "the server picks how to run it");

const FUZZY_MATCH = 'The nearest is `match` or `multi_match` with `"fuzziness": "AUTO"`.';

/** Query types that no server has today. */
export const OLD_QUERIES: Readonly<Record<string, OldForm>> = {
  in: renaming("in", "terms"),
  mlt: renaming("mlt", "more_like_this"),
  numeric_range: renaming("numeric_range", "range"),
  geo_bbox: renaming("geo_bbox", "geo_bounding_box"),
  mlt_field: moreLikeThisField,
  more_like_this_field: moreLikeThisField,
  fuzzy_like_this: removed("fuzzy_like_this", FUZZY_MATCH),
  fuzzy_like_this_field: removed("fuzzy_like_this_field", FUZZY_MATCH),
  flt: removed("flt", FUZZY_MATCH),
  flt_field: removed("flt_field", FUZZY_MATCH),
};

/** Today's query types, with parameters that they once had. */
export const OLD_PARAMETERS: Readonly<Record<string, OldForm>> = {
  bool,
  match,
  terms,
  script,
  more_like_this: moreLikeThis,
  constant_score: movedParameter("constant_score", "query", "filter"),
  nested: movedParameter("nested", "filter", "query"),
  function_score: functionScore,
  ids: droppedParameter("ids", "type", "an index now holds one kind of document"),
  range: (body, old) => rangeExecution(body, old) ?? rangeEnds(body, old),
  geo_bounding_box: (body, old) =>
    isRefused("query:geo_bounding_box", "type") ? boxType(body, old) : undefined,
};
