import { dateFormat, DEFAULT_DATE_FORMAT } from "../dates";
import { badRequest, type EngineError, Fault, illegalArgument } from "../errors";
import { isNumber, type Json, JsonNumber, JsonObject } from "../json";
import { conventions } from "../runtime";
import type { DetectedType, DynamicTemplate } from "./dynamic-templates";
import { type MappingContext, mappingError } from "./field-type";
import { withNodes } from "./merge";
import {
  type Dynamic,
  type FieldNode,
  type MappingNode,
  type MappingTree,
  plainObject,
  type Position,
} from "./nodes";
import { MAX_OBJECT_DEPTH, parseNode } from "./parse-mapping";
import { printNode } from "./print-mapping";
import { spellsNumber } from "./values/value-format";

const DATE_FORMATS = [DEFAULT_DATE_FORMAT.pattern, "yyyy/MM/dd HH:mm:ss||yyyy/MM/dd||epoch_millis"];

const KEYWORD_TOO = JsonObject.of({
  keyword: JsonObject.of({ type: "keyword", ignore_above: 256 }),
});

interface Detected {
  readonly type: DetectedType;
  readonly format?: string;
}

export function strictError(name: string): EngineError {
  const reason = `The mapping is strict, and has no field [${name}]`;
  return badRequest(Fault.unmappedField, reason, {
    hint: "Add the field to the mapping first, or check its spelling.",
  });
}

export function tooManyFields(limit: number): EngineError {
  return illegalArgument(`The mapping would have more than the limit of ${limit} fields`, {
    hint: "The limit is the setting `index.mapping.total_fields.limit`.",
  });
}

/**
 * The fields that one document adds. On OpenSearch, each value is mapped by its own type,
 * so that `[1, "a"]` in a new field is a conflict.
 */
export class DynamicFields {
  private readonly added: Map<string, MappingNode> = new Map();
  private readonly addedRuntime: JsonObject = new JsonObject();
  /** Under `dynamic: runtime`, an object is mapped only if a mapped field needs it. */
  private readonly passedObjects: Map<string, MappingNode> = new Map();

  constructor(
    private readonly tree: MappingTree,
    private readonly context: MappingContext,
  ) {}

  /** The mapping for a value of an unmapped field, or `undefined` if it is to be left unindexed. */
  nodeFor(position: Position, value: Json, dynamic: Dynamic): MappingNode | undefined {
    if (dynamic === "false") return undefined;
    if (dynamic === "strict") throw strictError(position.name);
    const detected = this.detect(value);
    const key = conventions().mapsByFirstValue
      ? position.name
      : `${detected.type} ${detected.format} ${position.name}`;
    const known = this.added.get(key);
    if (known) return known;
    const template = this.templateFor(position, detected);
    if (template?.isRuntime ?? dynamic === "runtime")
      return this.atRuntime(position, detected, template);
    const templated = this.fromTemplate(position, detected);
    if (!templated && dynamic === "strict_allow_templates") throw strictError(position.name);
    if (!templated && dynamic === "false_allow_templates") return undefined;
    const node = templated ?? parseNode(defaultMapping(detected), position, this.context);
    this.add(key, node);
    return node;
  }

  /** A template's field that takes this list as one value, as a `geo_point` does. */
  nodeForList(
    position: Position,
    list: readonly Json[],
    dynamic: Dynamic,
  ): MappingNode | undefined {
    const node = this.fromTemplate(position, { type: "object" });
    if (!node && dynamic === "strict_allow_templates") throw strictError(position.name);
    if (!node && dynamic === "true") return this.vectorFor(position, list);
    if (node?.kind !== "field" || !node.mapper.field.isOneValue) return undefined;
    if (list.length > 0) this.add(`object undefined ${position.name}`, node);
    return node;
  }

  /** Gives a field the parameters that its first value has decided. */
  complete(node: FieldNode, parameters: JsonObject): void {
    const { name, nestedPath } = node.mapper.field;
    const mapping = new JsonObject([...printNode(node), ...parameters]);
    this.add(`completed ${name}`, parseNode(mapping, { name, nestedPath }, this.context));
  }

  /** The mapping with the new fields in it, or `undefined` if there are none. */
  grownTree(): MappingTree | undefined {
    const { tree, added, addedRuntime, context } = this;
    if (added.size + addedRuntime.size === 0) return undefined;
    const root = withNodes(tree.root, added.values());
    if (addedRuntime.size === 0) return { ...tree, root };
    const checked = context.fieldTypes.runtimeFields!().normalize(addedRuntime);
    const runtime = new JsonObject([...(tree.options.runtime ?? []), ...checked]);
    return { root, options: { ...tree.options, runtime } };
  }

  /** A long list that starts with a decimal, on a server that takes it for a vector. */
  private vectorFor(position: Position, list: readonly Json[]): MappingNode | undefined {
    const [least, most] = conventions().dynamicVectorLengths;
    if (list.length < least || list.length > most || !list.every(isNumber)) return undefined;
    const detected = this.detect(list[0]);
    if (detected.type !== "double" || this.templateFor(position, detected)) return undefined;
    const mapping = JsonObject.of({ type: "dense_vector", dims: list.length });
    const node = parseNode(mapping, position, this.context);
    this.add(`vector ${position.name}`, node);
    return node;
  }

  /** Gives only an object to read on into, as nothing is indexed. */
  private atRuntime(
    position: Position,
    detected: Detected,
    template?: DynamicTemplate,
  ): MappingNode | undefined {
    const { name } = position;
    if (detected.type === "object") {
      const object = plainObject(position);
      this.passedObjects.set(name, object);
      return object;
    }
    const type = detected.type === "string" ? "keyword" : detected.type;
    this.addedRuntime.set(
      name,
      template?.mappingFor(name, type) ?? JsonObject.of({ type, format: detected.format }),
    );
    return undefined;
  }

  private add(key: string, node: MappingNode): void {
    for (const [name, object] of this.passedObjects) {
      if (node.name.startsWith(`${name}.`)) this.added.set(`passed ${name}`, object);
    }
    const limit = this.context.limit("total_fields.limit");
    if (this.added.set(key, node).size > limit) throw tooManyFields(limit);
    if (node.name.split(".").length > MAX_OBJECT_DEPTH) {
      throw mappingError(`Objects are nested deeper than the limit of ${MAX_OBJECT_DEPTH} levels`);
    }
  }

  private templateFor({ name }: Position, { type }: Detected): DynamicTemplate | undefined {
    return this.tree.options.dynamic_templates?.find((each) => each.fits(name, type));
  }

  private fromTemplate(position: Position, detected: Detected): MappingNode | undefined {
    const { name } = position;
    const template = this.templateFor(position, detected);
    if (!template) return undefined;
    const mapping = template.mappingFor(name, defaultType(detected));
    if (detected.format && mapping.get("type") === "date" && !mapping.has("format")) {
      for (const [key, format] of formatsOf(detected)) mapping.set(key, format);
    }
    return parseNode(mapping, position, this.context);
  }

  private detect(value: Json): Detected {
    if (typeof value === "boolean") return { type: "boolean" };
    if (typeof value === "number") return { type: Number.isInteger(value) ? "long" : "double" };
    if (value instanceof JsonNumber) return { type: value.isInteger ? "long" : "double" };
    if (typeof value !== "string") return { type: "object" };
    const { options } = this.tree;
    if (spellsNumber(value)) {
      if (!options.numeric_detection) return { type: "string" };
      const isLong = /^[+-]?\d+$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
      return { type: isLong ? "long" : "double" };
    }
    const formats = options.date_detection === false ? [] : options.dynamic_date_formats;
    const format = (formats ?? DATE_FORMATS).find(
      (pattern) => dateFormat(pattern).tryParse(value) !== undefined,
    );
    return format === undefined ? { type: "string" } : { type: "date", format };
  }
}

function defaultType({ type }: Detected): string {
  return type === "string" ? "text" : type === "double" ? "float" : type;
}

function formatsOf({ format }: Detected): JsonObject {
  if (format === undefined) return new JsonObject();
  if (conventions().printsDatesByOwnFormat)
    return JsonObject.of({ format, print_format: format.split("||")[0] });
  return JsonObject.of({ format, locale: format === DEFAULT_DATE_FORMAT.pattern ? undefined : "" });
}

function defaultMapping(detected: Detected): JsonObject {
  return JsonObject.of({
    type: defaultType(detected),
    ...Object.fromEntries(formatsOf(detected)),
    fields: detected.type === "string" ? KEYWORD_TOO : undefined,
  });
}
