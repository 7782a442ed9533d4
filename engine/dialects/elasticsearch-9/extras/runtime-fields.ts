// Reads the definitions of runtime fields, and says where each one's values come from.
import { DEFAULT_DATE_FORMAT } from "../../../dates";
import { didYouMean, EngineError, Fault, illegalArgument, unsupported } from "../../../errors";
import { type Json, JsonObject, kindOf, parseJson } from "../../../json";
import * as common from "../../../mapping/common-parameters";
import type { Field, Mapping } from "../../../mapping/field";
import { type MappingContext, mappingError } from "../../../mapping/field-type";
import type { FieldNode } from "../../../mapping/nodes";
import { parseNode } from "../../../mapping/parse-mapping";
import { membersAtPaths } from "../../../mapping/source-filter";
import { kinds, optional, readParameters, required, type Values } from "../../../parameters";
import { placing } from "../../../queries/failures";
import { scriptKind } from "../../../script";
import { emitter, lastOnly, type PerDocument } from "../../../field-types/computed/emitter";
import { runtimeField } from "../../../field-types/computed/runtime-field";
import {
  type Held,
  RUNTIME_TYPES,
  singleValues,
} from "../../../field-types/computed/runtime-types";

const COMMON = {
  type: required(kinds.string, "What kind of values the field has."),
  meta: common.meta,
  script: optional(scriptKind, "Gives each value to `emit`. Default: read it from `_source`."),
  on_script_error: optional(kinds.string, "`fail` the search, or `continue` without the value."),
};

const PARAMETERS = {
  ...COMMON,
  format: optional(kinds.string, "How dates are read from `_source` and queries, and printed."),
  locale: optional(kinds.string, "The language of month and day names. English only."),
  fields: optional(kinds.object, "The type of each name that a `composite`'s script emits."),
};

const { format, locale, fields } = PARAMETERS;
const OWN_PARAMETERS = new Map<string, object>([
  ["date", { format, locale }],
  ["composite", { fields }],
]);

type Definition = Values<typeof PARAMETERS>;

function definitionOf(name: string, json: Json): Definition {
  if (json === null) throw mappingError(`The runtime field [${name}] cannot be removed here`);
  if (!(json instanceof JsonObject)) {
    throw mappingError(`The runtime field [${name}] must be an object, but is ${kindOf(json)}`);
  }
  const type = String(json.get("type"));
  if (type === "lookup") throw unsupported("a runtime field of the type [lookup]");
  const table = { ...COMMON, ...OWN_PARAMETERS.get(type) } as typeof PARAMETERS;
  const options = { owner: name, feature: "runtime field", errorType: Fault.badMapping };
  const values = readParameters(json, table, options);
  const { script, on_script_error: onError } = values;
  if (type !== "composite" && !Object.hasOwn(RUNTIME_TYPES, type)) {
    const types = [...Object.keys(RUNTIME_TYPES), "composite"];
    throw mappingError(`The runtime field [${name}] cannot have the type [${type}]`, {
      hint: didYouMean(type, types) ?? `The types are ${types.join(", ")}.`,
    });
  }
  if (script?.id !== undefined) {
    throw illegalArgument(`The runtime field [${name}] cannot use a stored script`);
  }
  if (onError !== undefined && onError !== "fail" && onError !== "continue") {
    throw mappingError(`[on_script_error] must be [fail] or [continue], but is [${onError}]`);
  }
  if (onError === "continue" && !script) {
    throw illegalArgument(`[on_script_error] in [${name}] needs a [script]`);
  }
  if (type === "composite" && !(script && values.fields?.size)) {
    throw illegalArgument(`The composite runtime field [${name}] needs a [script] and [fields]`);
  }
  return values;
}

/** The definitions as the real server prints them. A null, which removes a field, is kept. */
export function normalize(definitions: JsonObject): JsonObject {
  const printed = (name: string, json: Json): Json => {
    if (json === null) return null;
    const { type, meta, script, on_script_error, format, locale, fields } = definitionOf(
      name,
      json,
    );
    return JsonObject.of({
      type,
      meta: meta?.size ? meta : undefined,
      script:
        script &&
        JsonObject.of({
          source: script.source,
          lang: script.lang,
          params: script.params.size > 0 ? script.params : undefined,
        }),
      on_script_error: on_script_error === "fail" ? undefined : on_script_error,
      format: format === DEFAULT_DATE_FORMAT.pattern ? undefined : format,
      locale: locale === "en" ? undefined : locale,
      fields,
    });
  };
  return new JsonObject(
    Array.from(definitions, ([key, json]) => [
      key,
      placing({ object: definitions, key }, () => printed(key, json)),
    ]),
  );
}

/** The fields by name. Their scripts see `mapping`, which they are part of. */
export function build(
  definitions: JsonObject,
  mapping: Mapping,
  context: MappingContext,
): Map<string, Field> {
  const built = new Map<string, Field>();
  const sourceOf = lastOnly((store, doc): Json => {
    const text = store.isRoot(doc) && mapping.visibleSource(store.document(doc).source);
    return text ? parseJson(text) : null;
  });

  /** `find` gives the JSON that stands for the field, if it has no script of its own. */
  const add = (name: string, definition: Definition, find: PerDocument<Json>): void => {
    const { type, format, locale, meta } = definition;
    const json = JsonObject.of({ type, format, locale });
    const plain = (parseNode(json, { name }, context) as FieldNode).mapper.field;
    const kind = RUNTIME_TYPES[type];
    const read = (value: Json): Held => kind.read(value, plain);
    const emit =
      definition.script && emitter(name, definition.script, kind.context, mapping, context);
    const values: PerDocument<Held[]> = emit
      ? (store, doc) => forgiving(definition, () => emit(store, doc).map(kind.emitted ?? read))
      : (store, doc) =>
          singleValues(find(store, doc), plain).flatMap((value) => orNone(() => [read(value)]));
    const sorted = lastOnly((store, doc) =>
      kind.compare ? values(store, doc).sort(kind.compare) : values(store, doc),
    );
    built.set(name, runtimeField({ ...plain, meta }, kind, sorted));
  };

  const addComposite = (name: string, definition: Definition): void => {
    const emit = emitter(name, definition.script!, "composite_field", mapping, context);
    const pairs = lastOnly(
      (store, doc) => forgiving(definition, () => emit(store, doc)) as Json[][],
    );
    for (const [key, json] of definition.fields!) {
      const inner = definitionOf(`${name}.${key}`, json);
      if (inner.script) throw illegalArgument(`[${key}] in [${name}] cannot have its own [script]`);
      add(`${name}.${key}`, inner, (store, doc) =>
        pairs(store, doc).flatMap(([emitted, value]) => (emitted === key ? [value] : [])),
      );
    }
  };

  for (const [name, json] of definitions) {
    placing({ object: definitions, key: name }, () => {
      const definition = definitionOf(name, json);
      if (definition.type === "composite") addComposite(name, definition);
      else add(name, definition, (store, doc) => membersAtPaths(sourceOf(store, doc), [name]));
    });
  }
  return built;
}

function forgiving<T>({ on_script_error }: Definition, work: () => T[]): T[] {
  return on_script_error === "continue" ? orNone(work) : work();
}

function orNone<T>(work: () => T[]): T[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof EngineError && error.status !== 501) return [];
    throw error;
  }
}
