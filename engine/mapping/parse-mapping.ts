import { dateFormat } from "../dates";
import { didYouMean, EngineError, Fault, illegalArgument } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import { type ReadOptions, readParameters, warnIfDeprecated } from "../parameters";
import { conventions } from "../runtime";
import { parseDynamicTemplate } from "./dynamic-templates";
import type { FieldBase } from "./field";
import { type FieldType, type MappingContext, mappingError } from "./field-type";
import { type Copies, mergeNodes } from "./merge";
import {
  type FieldNode,
  type MappingNode,
  type MappingTree,
  type ObjectNode,
  plainObject,
  type Position,
  positionIn,
} from "./nodes";
import * as structure from "./structure-parameters";

/** However high `mapping.depth.limit` is set, so that a mapping fits in a worker's stack. */
export const MAX_OBJECT_DEPTH: number = 200;

/** On a type that lacks them, the real server passes over these. */
const TOLERATED = ["store", "meta", "index", "doc_values", "boost", "index_options", "similarity"];

const TYPE_HINTS: ReadonlyMap<string, string> = new Map([
  ["string", "Use `text` for prose, or `keyword` for exact values."],
  ["int", "Did you mean `integer`?"],
  ["bool", "Did you mean `boolean`?"],
  ["number", "Use `long` for whole numbers, or `double` for decimals."],
  ["array", "Any field can hold a list. Give the type of its items."],
]);

function reading(owner: string): ReadOptions {
  return { owner, errorType: Fault.badMapping };
}

export function parseMapping(json: JsonObject, context: MappingContext): MappingTree {
  const values = readParameters(json, structure.ROOT_PARAMETERS, reading("mappings"));
  const { dynamic, enabled, properties, dynamic_templates: templates, ...options } = values;
  for (const pattern of options.dynamic_date_formats ?? []) {
    if (pattern.startsWith("epoch_")) throw mappingError(`[${pattern}] cannot detect dates`);
    dateFormat(pattern);
  }
  const [runtime, derived] = [options.runtime, options.derived].map(
    (definitions) => definitions && context.fieldTypes.runtimeFields?.().normalize(definitions),
  );
  const root = { ...plainObject({ name: "" }), options: { dynamic, enabled } };
  return {
    root: withProperties(root, properties, context),
    options: {
      ...options,
      runtime,
      derived,
      dynamic_templates: templates?.map(parseDynamicTemplate),
    },
  };
}

export function parseNode(json: Json, position: Position, context: MappingContext): MappingNode {
  const { name } = position;
  if (!(json instanceof JsonObject)) {
    throw mappingError(`The mapping of [${name}] must be an object, but is ${kindOf(json)}`, {
      hint: 'Write it as `{ "type": "keyword" }`.',
    });
  }
  const isObject = json.has("properties") || (json.size === 1 && json.has("enabled"));
  const type = json.get("type") ?? (isObject ? "object" : undefined);
  if (type === "alias") {
    const { path } = readParameters(json, structure.ALIAS_PARAMETERS, reading(name));
    return { kind: "alias", ...position, path };
  }
  if (type !== "object" && type !== "nested") return parseField(json, position, name, context);
  const isNested = type === "nested";
  const table = isNested ? structure.NESTED_PARAMETERS : structure.OBJECT_PARAMETERS;
  const { properties, ...options } = readParameters(json, table, {
    ...reading(name),
    feature: `field:${type}`,
    except: ["type"],
  });
  return withProperties({ ...plainObject(position), isNested, options }, properties, context);
}

/** The parts of a field's name, which may have dots in it. */
export function splitName(key: string): string[] {
  const parts = key.split(".");
  while (parts.length > 1 && parts.at(-1) === "") parts.pop();
  if (key.includes(".") ? parts.some((part) => !part.trim()) : key === "") {
    throw illegalArgument(`The field name [${key}] is empty, or has an empty part between dots`);
  }
  return parts;
}

function members(json: Json | undefined, key: string): JsonObject {
  if (json instanceof JsonObject) return json;
  if (json === undefined || (Array.isArray(json) && json.length === 0)) return new JsonObject();
  throw mappingError(`[${key}] must be an object, but is ${kindOf(json)}`);
}

function withProperties(
  parent: ObjectNode,
  json: Json | undefined,
  context: MappingContext,
): ObjectNode {
  const children = new Map<string, MappingNode>();
  const copies: Copies = new Set();
  const properties = members(json, "properties");
  for (const [key, definition] of properties) {
    try {
      const parts = splitName(key);
      const node = parseAtPath(parent, parts, definition, context);
      const twin = children.get(parts[0]);
      children.set(parts[0], twin ? mergeNodes(twin, node, copies) : node);
    } catch (error) {
      throw error instanceof EngineError ? error.at({ object: properties, key }) : error;
    }
  }
  return { ...parent, children };
}

/** A name such as `a.b` stands for the object `a` with the field `b`. */
function parseAtPath(
  parent: ObjectNode,
  [first, ...rest]: readonly string[],
  json: Json,
  context: MappingContext,
): MappingNode {
  const position = positionIn(parent, first);
  if (position.name.split(".").length + rest.length > MAX_OBJECT_DEPTH) {
    throw illegalArgument(`Objects are nested deeper than the limit of ${MAX_OBJECT_DEPTH} levels`);
  }
  if (rest.length === 0) return parseNode(json, position, context);
  const object = plainObject(position);
  return { ...object, children: new Map([[rest[0], parseAtPath(object, rest, json, context)]]) };
}

function findType(json: JsonObject, name: string, { fieldTypes }: MappingContext): FieldType {
  if (!json.has("type")) {
    throw mappingError(`The mapping of [${name}] needs a [type]`, { place: { object: json } });
  }
  const typeName = String(json.get("type"));
  const place = { object: json, key: "type", part: "value" } as const;
  const type = fieldTypes.find(typeName, place);
  if (type) return type;
  throw mappingError(`[${name}] cannot have the type [${typeName}]`, {
    place,
    hint:
      TYPE_HINTS.get(typeName) ?? fieldTypes.hintFor(typeName) ?? didYouMean(typeName, ["nested"]),
  });
}

function parseField(
  json: JsonObject,
  position: Position,
  sourcePath: string,
  context: MappingContext,
): FieldNode {
  const { name } = position;
  const type = findType(json, name, context);
  const table = { ...structure.FIELD_PARAMETERS, ...type.parameters };
  const tolerated = conventions().toleratesStrayFieldParameters && !type.isStrict ? TOLERATED : [];
  const except = tolerated.filter((key) => !(key in table));
  const values = readParameters(json, table, {
    ...reading(name),
    feature: `field:${String(json.get("type"))}`,
    except,
  });
  const own: Readonly<Record<string, unknown>> = values;
  const base: FieldBase = {
    ...position,
    type: values.type,
    isIndexed: own.index === true,
    hasDocValues: own.doc_values === true,
    isStored: own.store === true,
    boost: Number(own.boost ?? 1),
    nullValue: own.null_value as Json | undefined,
    sourcePaths: [sourcePath],
  };
  const mapper = type.build(own, base, context);

  const parameters = new JsonObject();
  for (const [key, { fallback }] of Object.entries(type.parameters)) {
    const value = mapper.printed && key in mapper.printed ? mapper.printed[key] : own[key];
    const isShown = value !== fallback || mapper.alwaysPrinted?.includes(key);
    if (value !== undefined && isShown) parameters.set(key, value as Json);
  }
  const multiFields = Array.from(members(values.fields, "fields"), ([key, definition]) => {
    const place = { object: json, key: "fields" };
    if (key.includes(".")) throw mappingError(`The multi-field [${key}] has a dot`, { place });
    if (name !== sourcePath && !conventions().chainsMultiFields) {
      throw mappingError(`The multi-field [${name}] cannot have multi-fields`, {
        place,
        hint: `Only OpenSearch allows that. Move \`${key}\` up, beside it.`,
      });
    }
    if (name !== sourcePath) warnIfDeprecated("form", "chainedMultiField");
    const inner = { ...position, name: `${name}.${key}` };
    return parseField(members(definition, key), inner, sourcePath, context);
  });
  const copyTo = values.copy_to ?? [];
  return { kind: "field", name, type, mapper, parameters, multiFields, copyTo };
}
