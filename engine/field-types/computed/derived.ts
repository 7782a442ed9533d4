// OpenSearch's derived fields: like runtime fields, but with text and objects, and without sorting.
import { dateFormat, DEFAULT_DATE_FORMAT } from "../../dates";
import { EngineError, Fault, illegalArgument, unsupported } from "../../errors";
import { isNumber, type Json, jsonDouble, JsonNumber, JsonObject, parseJson } from "../../json";
import * as common from "../../mapping/common-parameters";
import { type Field, isTokenized, type Mapping } from "../../mapping/field";
import type { MappingContext } from "../../mapping/field-type";
import type { FieldNode } from "../../mapping/nodes";
import { parseNode } from "../../mapping/parse-mapping";
import { valuesAtPath } from "../../mapping/source-filter";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { boolOf } from "../../queries/combine";
import { placing } from "../../queries/failures";
import { type FieldQueries, queriesOf, withQueries } from "../../queries/fields/field-queries";
import { MatchNonePrimitive, type Primitive } from "../../queries/primitives";
import { scriptKind } from "../../script";
import type { Shard } from "../../store";
import { refuseFormat } from "../source-values";
import { emitter, lastOnly, type PerDocument } from "./emitter";
import { runtimeField } from "./runtime-field";
import { RUNTIME_TYPES, type RuntimeType } from "./runtime-types";

const PARAMETERS = {
  type: optional(kinds.string, "What kind of values the field has.", ""),
  script: optional(scriptKind, "Gives each value to `emit`."),
  properties: optional(kinds.object, "For an `object`: the types of its members, by path."),
  prefilter_field: optional(kinds.fieldName("text"), "A text field that must match as well."),
  format: optional(kinds.string, "How a date is printed."),
  ignore_malformed: optional(common.flag, "For an `object`: skip text that is not JSON."),
};

type Definition = Values<typeof PARAMETERS>;

/** The runtime type that holds each type's values. */
const HELD_AS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.keys(RUNTIME_TYPES).map((type) => [type, type])),
  float: "double",
  text: "keyword",
  object: "keyword",
};

/** How many documents are looked at to tell the type of an object's member. */
const SAMPLE_SIZE = 150;

export const yieldsToMapped: boolean = true;

function definitionOf(name: string, json: Json): Definition {
  const values = readParameters(json, PARAMETERS, { owner: name, errorType: Fault.badMapping });
  if (!Object.hasOwn(HELD_AS, values.type)) {
    throw illegalArgument(`The derived field [${name}] cannot have the type [${values.type}]`, {
      hint: `The types are ${Object.keys(HELD_AS).join(", ")}.`,
    });
  }
  if (!values.script) throw unsupported(`the derived field [${name}] without a [script]`);
  return values;
}

/** The definitions as the real server prints them. */
export function normalize(definitions: JsonObject): JsonObject {
  const printed = (name: string, json: Json): Json => {
    const { source, lang, params } = definitionOf(name, json).script!;
    const script = JsonObject.of({ source, lang, params: params.size > 0 ? params : undefined });
    return new JsonObject([...(json as JsonObject), ["script", script]]);
  };
  return new JsonObject(
    Array.from(definitions, ([key, json]) => [
      key,
      placing({ object: definitions, key }, () => printed(key, json)),
    ]),
  );
}

/** An object's members join the fields as a search asks for them. */
class DerivedFields extends Map<string, Field> {
  readonly members: Map<string, (path: string) => Field | undefined> = new Map();

  override get(name: string): Field | undefined {
    if (this.has(name)) return super.get(name);
    const [parent] = name.split(".");
    const member = this.members.get(parent)?.(name.slice(parent.length + 1));
    if (member) this.set(name, member);
    return member;
  }
}

export function build(
  definitions: JsonObject,
  mapping: Mapping,
  context: MappingContext,
  shards?: readonly Shard[],
): Map<string, Field> {
  const built = new DerivedFields();
  for (const [name, json] of definitions) {
    placing({ object: definitions, key: name }, () => {
      const definition = definitionOf(name, json);
      const emitted = lastOnly(
        emitter(name, definition.script!, "derived_field", mapping, context),
      );
      built.set(name, derivedField(name, definition, emitted, mapping, context));
      if (definition.type !== "object") return;
      built.members.set(name, (path) => {
        const found: PerDocument<Json[]> = (store, doc) =>
          emitted(store, doc).flatMap((text) => valuesAtPath(parsed(text, definition), path));
        const given = definition.properties?.get(path);
        const type = given ? String(given) : inferredType(found, shards);
        if (type === undefined) return undefined;
        const json = JsonObject.of({ type, script: "" });
        const own = { ...definition, type: definitionOf(`${name}.${path}`, json).type };
        return derivedField(`${name}.${path}`, own, found, mapping, context);
      });
    });
  }
  return built;
}

function parsed(text: Json, { ignore_malformed }: Definition): Json {
  try {
    return parseJson(String(text));
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    if (ignore_malformed) return null;
    throw illegalArgument(`A derived object's script must emit JSON: ${error.message}`);
  }
}

/** As dynamic mapping would type the first value. */
function inferredType(found: PerDocument<Json[]>, shards?: readonly Shard[]): string | undefined {
  if (!shards) throw unsupported("a derived object's untyped member outside a search");
  for (const store of shards) {
    for (const doc of store.liveDocs().subarray(0, SAMPLE_SIZE)) {
      const [value = null] = store.isRoot(doc) ? found(store, doc) : [];
      if (value === null || value instanceof JsonObject) continue;
      if (isNumber(value)) return new JsonNumber(String(value)).isInteger ? "long" : "float";
      if (typeof value === "boolean") return "boolean";
      const isDate = /^\d+-/.test(String(value)) && DEFAULT_DATE_FORMAT.tryParse(String(value));
      return isDate ? "date" : "text";
    }
  }
  return undefined;
}

function derivedField(
  name: string,
  { type, format, prefilter_field }: Definition,
  emitted: PerDocument<Json[]>,
  mapping: Mapping,
  context: MappingContext,
): Field {
  const mapperOf = (as: string): FieldNode["mapper"] =>
    (parseNode(JsonObject.of({ type: as }), { name }, context) as FieldNode).mapper;
  const held = RUNTIME_TYPES[HELD_AS[type]];
  const mapper = mapperOf(type === "object" ? "keyword" : type);
  const isText = type === "text";
  const plain = isText
    ? Object.assign(mapper.field, { docValues: mapperOf("keyword").field.docValues })
    : mapper.field;
  const kind: RuntimeType =
    isText || type === "float"
      ? { ...held, write: (draft, _name, value) => mapper.write(value as Json, draft) }
      : held;
  const computed = runtimeField(plain, kind, (store, doc) => {
    const values = emitted(store, doc).map((value) => held.read(value, plain));
    return held.compare && !isText ? values.sort(held.compare) : values;
  });
  const printer = format === undefined ? DEFAULT_DATE_FORMAT : dateFormat(format);
  const shown = (value: Json): unknown => {
    if (type === "date") return printer.format(Number(held.read(value, plain)));
    if (type !== "geo_point" || !Array.isArray(value)) return value;
    const [lon, lat] = value.map((each) => jsonDouble(Number(String(each))));
    return { lat, lon };
  };
  const docValues = computed.docValues!;
  const field: Field = {
    ...computed,
    docValues: isText
      ? undefined
      : {
          ...docValues,
          // Only aggregations see its values.
          finer: { name, docValues: { ...docValues, of: () => [] } },
          forScripts() {
            throw illegalArgument(`A script cannot read the derived field [${name}]`);
          },
        },
    computedFetcher(pattern) {
      refuseFormat({ ...plain, type: "derived" }, pattern);
      return ({ store }, doc) => emitted(store, doc).map(shown);
    },
  };
  const own = queriesOf(computed);
  return withQueries(field, {
    ...own,
    ...(prefilter_field && prefiltered(own, () => mapping.field(prefilter_field))),
    exists() {
      throw illegalArgument(`[exists] cannot look at the derived field [${name}]`);
    },
    // The real server seeks similar terms in the index, which has none.
    fuzzy: own.fuzzy && (() => new MatchNonePrimitive(`[${name}] is not indexed`)),
  });
}

/** Each query must also match the other field, and then scores 0. */
function prefiltered(own: FieldQueries, find: () => Field | undefined): Partial<FieldQueries> {
  type Build = (...given: unknown[]) => Primitive;
  const names = ["term", "termIgnoringCase", "terms", "prefix", "wildcard", "regexp"] as const;
  const both =
    (query: (typeof names)[number]): Build =>
    (...given) => {
      const field = find();
      if (!isTokenized(field)) throw illegalArgument("A [prefilter_field] must be a text field");
      const clauses = [queriesOf(field), own].map((each) => (each[query] as Build)(...given));
      return boolOf("filter", clauses);
    };
  return Object.fromEntries(
    names.filter((query) => own[query]).map((query) => [query, both(query)]),
  );
}
