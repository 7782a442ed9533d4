import { Fault } from "../errors";
import { type Json, JsonObject } from "../json";
import { withModernDateFormat } from "./dropped";
import { asObject, mapEach, mapValues, renamed, withMembers } from "./edit";
import { NO_TYPES, noFaithfulRewrite, type Notes } from "./notes";

const NO_ALL_FIELD = "there is no `_all` field, and a query with no field searches each one";

/** What a typeless mapping has at its top. Anything else there is a type's name. */
const ROOT_KEYS = /^(properties|dynamic\w*|\w+_detection|enabled|derived|_(?!doc$|default_$)\w+)$/;

/** A mapping as it is written today, whether or not it has a type around it. */
export function modernMapping(json: JsonObject, notes: Notes): JsonObject {
  const root = notes.drop(withoutType(json, notes), { _all: NO_ALL_FIELD });
  return mapValues(root, (value, key) => {
    if (key === "properties") return rewriteFields(value, notes);
    if (key !== "dynamic_templates") return value;
    return mapEach(value, (named) => {
      const templates = asObject(named);
      return templates ? mapValues(templates, (each) => rewriteTemplate(each, notes)) : named;
    });
  });
}

function withoutType(mapping: JsonObject, notes: Notes): JsonObject {
  const isType = ([name, body]: [string, Json]): boolean =>
    !ROOT_KEYS.test(name) &&
    // `mappings` and `settings` are slips of today, made in the wrong API or at the wrong level.
    !/^(mappings?|settings)$/.test(name) &&
    body instanceof JsonObject &&
    (name !== "runtime" || body.has("properties")) &&
    [...body.keys()].every((key) => ROOT_KEYS.test(key));
  if (mapping.size === 0 || ![...mapping].every(isType)) return mapping;
  if (mapping.size > 1) {
    throw noFaithfulRewrite(
      "An index with several mapping types",
      "Give each type an index of its own, or tell them apart by a `keyword` field.",
      { object: mapping },
      Fault.badMapping,
    );
  }
  const [[name, body]] = mapping;
  notes.add(name, `${NO_TYPES}, so \`${name}\` no longer wraps the mapping.`);
  return body as JsonObject;
}

function rewriteTemplate(template: Json, notes: Notes): Json {
  if (!(template instanceof JsonObject)) return template;
  return mapValues(template, (value, key) =>
    key === "mapping" ? rewriteField(value, notes) : value,
  );
}

function rewriteFields(fields: Json, notes: Notes): Json {
  return fields instanceof JsonObject
    ? mapValues(fields, (each) => rewriteField(each, notes))
    : fields;
}

function rewriteField(json: Json, notes: Notes): Json {
  if (!(json instanceof JsonObject)) return json;
  let field = notes.drop(json, { include_in_all: NO_ALL_FIELD });
  const index = String(field.get("index"));
  if (field.get("type") === "string") {
    const isExact = index === "not_analyzed" || index === "no";
    const reason = isExact
      ? "A `string` that was not analyzed is now a `keyword`."
      : "An analyzed `string` is now `text`; `fielddata` lets it be sorted and counted as before.";
    notes.add("string", reason);
    field = withMembers(field, isExact ? { type: "keyword" } : { type: "text", fielddata: true });
  }
  if (["analyzed", "not_analyzed", "no"].includes(index)) {
    notes.add("index", "`index` is now only true or false; the type says whether it is analyzed.");
    field = withMembers(field, { index: index === "no" ? false : undefined });
  }
  const store = field.get("store");
  if (store === "yes" || store === "no") {
    notes.add("store", "`store` is now true or false.");
    field = withMembers(field, { store: store === "yes" });
  }
  field = withModernDateFormat(field, notes);
  if (field.has("index_analyzer")) {
    notes.add("index_analyzer", "`index_analyzer` is now spelt `analyzer`.");
    field = renamed(field, "index_analyzer", "analyzer");
  }
  return mapValues(field, (value, key) =>
    key === "properties" || key === "fields" ? rewriteFields(value, notes) : value,
  );
}

/** The body of `_mget`, whose documents once named their types. */
export function withoutDocumentTypes(body: Json, notes: Notes): Json {
  if (!(body instanceof JsonObject)) return body;
  return mapValues(body, (value, key) =>
    key === "docs" ? mapEach(value, (wanted) => notes.dropType(wanted, "_type")) : value,
  );
}
