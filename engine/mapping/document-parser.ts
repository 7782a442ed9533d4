import { EngineError, Fault, illegalArgument, parsingError } from "../errors";
import { isNumber, isScalar, type Json, JsonObject } from "../json";
import { refuseIfLacking } from "../parameters";
import { overLimit } from "./check-mapping";
import { DynamicFields, strictError } from "./dynamic-fields";
import { type FieldMapper, mappingError } from "./field-type";
import type { IndexMapping } from "./index-mapping";
import { type Arrival, MappedDraft } from "./mapped-draft";
import { RESERVED_NAMES } from "./metadata-fields";
import {
  type Dynamic,
  type FieldNode,
  type MappingNode,
  type ObjectNode,
  positionIn,
} from "./nodes";
import { splitName } from "./parse-mapping";

const NO_MEMBERS = new JsonObject();
const MAX_QUOTED_LENGTH = 80;

/** The root document, or a nested one. */
interface Scope {
  /** Its own draft, then those that `include_in_parent` and `include_in_root` also feed. */
  readonly drafts: readonly MappedDraft[];
  readonly parent?: Scope;
}

/** Walks one source beside its mapping. It changes neither: new fields gather in `dynamicFields`. */
export class DocumentParser {
  readonly root: MappedDraft;
  /** Each nested document after those inside it. */
  readonly nested: MappedDraft[] = [];
  dynamicFields?: DynamicFields;

  private isCopying: boolean = false;
  private objectDepth: number = 0;
  private listDepth: number = 0;

  constructor(
    private readonly mapping: IndexMapping,
    arrival: Arrival,
  ) {
    this.root = new MappedDraft(undefined, arrival);
  }

  parse(source: JsonObject): void {
    this.readObject(this.mapping.tree.root, source, { drafts: [this.root] }, "true");
  }

  private readObject(node: ObjectNode, object: JsonObject, outer: Scope, inherited: Dynamic): void {
    if (node.options.enabled === false) return;
    this.checkDepth(++this.objectDepth);
    const scope = node.isNested ? this.openNested(node, outer) : outer;
    const dynamic = node.options.dynamic ?? inherited;
    for (const [key, value] of object) {
      try {
        const child = node.children.get(key);
        if (child) this.readValue(child, value, scope, dynamic);
        else if (key === "_doc_count" && !node.name) this.root.addNumber(key, readDocCount(value));
        else this.readAtPath(node, this.splitKey(node, key), value, scope, dynamic);
      } catch (error) {
        throw error instanceof EngineError ? error.at({ object, key, part: "value" }) : error;
      }
    }
    if (node.isNested) this.closeNested(scope);
    this.objectDepth--;
  }

  private readList(items: readonly Json[], read: (item: Json) => void): void {
    this.checkDepth(++this.listDepth);
    items.forEach(read);
    this.listDepth--;
  }

  private checkDepth(depth: number): void {
    if (depth === 1) return;
    const limit = this.mapping.context.limit("depth.limit");
    if (depth <= limit) return;
    const cause = overLimit("The document's depth", "depth.limit", limit).as(Fault.unreadable);
    throw mappingError(cause.message, { cause, rootCause: cause });
  }

  private splitKey(parent: ObjectNode, key: string): string[] {
    if (!parent.name && RESERVED_NAMES.has(key)) {
      throw mappingError(`[${key}] is a metadata field, and cannot be inside a document`, {
        hint: "Give the id in the path, or in the action line of a bulk request.",
      });
    }
    try {
      return splitName(key);
    } catch (error) {
      throw error instanceof EngineError ? error.as(Fault.badMapping) : error;
    }
  }

  private readAtPath(
    parent: ObjectNode,
    path: readonly string[],
    value: Json,
    scope: Scope,
    dynamic: Dynamic,
  ): void {
    const key = path[path.length - 1];
    for (const [at, part] of path.slice(0, -1).entries()) {
      if (value === null && !parent.children.has(part)) return;
      const inner = parent.children.get(part) ?? this.newNode(parent, part, NO_MEMBERS, dynamic);
      if (!inner) return;
      if (inner.kind === "field" && inner.mapper.takesDottedKeys) {
        const member = new JsonObject([[path.slice(at + 1).join("."), value]]);
        return this.readValue(inner, member, scope, dynamic);
      }
      if (inner.kind !== "object" || (inner.isNested && !this.isCopying)) {
        if (inner.kind === "object")
          refuseIfLacking("dottedKeyInNested", "a dotted key into a nested object");
        const problem = inner.kind === "object" ? "is nested" : "is not an object";
        throw mappingError(`[${path.join(".")}] cannot be set, as [${inner.name}] ${problem}`);
      }
      if (inner.options.enabled === false) return;
      [parent, dynamic] = [inner, inner.options.dynamic ?? dynamic];
    }
    const known = parent.children.get(key);
    if (known) this.readValue(known, value, scope, dynamic);
    else this.readUnmapped(parent, key, value, scope, dynamic);
  }

  private readUnmapped(
    parent: ObjectNode,
    key: string,
    value: Json,
    scope: Scope,
    dynamic: Dynamic,
  ): void {
    if (dynamic === "false") return;
    const { runtimeFields } = this.mapping;
    const isRuntime = runtimeFields.size > 0 && runtimeFields.has(positionIn(parent, key).name);
    if (isRuntime && Array.isArray(value)) {
      return this.readList(value, (item) => this.readUnmapped(parent, key, item, scope, dynamic));
    }
    if (isRuntime && !(value instanceof JsonObject)) return;
    if (value === null) {
      if (parent.options.dynamic?.startsWith("strict"))
        throw strictError(positionIn(parent, key).name);
    } else if (Array.isArray(value) && dynamic !== "strict") {
      const node = this.additions().nodeForList(positionIn(parent, key), value, dynamic);
      if (node) this.readValue(node, value, scope, dynamic);
      else this.readList(value, (item) => this.readUnmapped(parent, key, item, scope, dynamic));
    } else {
      const node = this.newNode(parent, key, value, dynamic);
      if (node) this.readValue(node, value, scope, dynamic);
    }
  }

  private newNode(
    parent: ObjectNode,
    key: string,
    value: Json,
    dynamic: Dynamic,
  ): MappingNode | undefined {
    return this.additions().nodeFor(positionIn(parent, key), value, dynamic);
  }

  private additions(): DynamicFields {
    return (this.dynamicFields ??= new DynamicFields(this.mapping.tree, this.mapping.context));
  }

  private readValue(node: MappingNode, value: Json, scope: Scope, dynamic: Dynamic): void {
    if (Array.isArray(value) && !(node.kind === "field" && node.mapper.field.isOneValue?.(value))) {
      this.readList(value, (item) => this.readValue(node, item, scope, dynamic));
    } else if (node.kind === "field" && node.mapper.completedBy && value !== null) {
      this.additions().complete(node, node.mapper.completedBy(value));
    } else if (node.kind === "field") {
      this.write(node, value, scope);
      if (!this.isCopying) for (const target of node.copyTo) this.copy(target, value, scope);
    } else if (node.kind === "alias") {
      throw mappingError(`[${node.name}] is an alias, and cannot be written to`, {
        hint: `Write to \`${node.path}\` instead.`,
      });
    } else if (value instanceof JsonObject) {
      this.readObject(node, value, scope, dynamic);
    } else if (value !== null && node.options.enabled !== false) {
      throw mappingError(`[${node.name}] is mapped as an object, but was given a single value`);
    }
  }

  private write({ name, mapper, multiFields }: FieldNode, value: Json, scope: Scope): void {
    const given = value ?? mapper.field.nullValue;
    try {
      if (given !== undefined) for (const draft of scope.drafts) mapper.write(given, draft);
      if (given !== undefined && mapper.ignores?.(given)) this.root.ignore(name);
    } catch (error) {
      if (!(error instanceof EngineError) || error.status === 501) throw error;
      if (!mapper.forgives?.(value)) throw badValue(mapper, value, error);
      this.root.ignore(name);
    }
    for (const multiField of multiFields) {
      if (value === null || !mapper.plainValues || multiField.mapper.plainValues) {
        this.write(multiField, value, scope);
      } else for (const each of mapper.plainValues(value)) this.write(multiField, each, scope);
    }
  }

  /** The copy goes to the nearest document, going outwards, that the target belongs in. */
  private copy(target: string, value: Json, scope: Scope): void {
    while (scope.parent && !target.startsWith(`${scope.drafts[0].nestedPath}.`)) {
      scope = scope.parent;
    }
    const { root } = this.mapping.tree;
    this.isCopying = true;
    this.readAtPath(
      root,
      this.splitKey(root, target),
      value,
      scope,
      root.options.dynamic ?? "true",
    );
    this.isCopying = false;
  }

  private openNested({ name, options }: ObjectNode, parent: Scope): Scope {
    const drafts = new Set([new MappedDraft(name, this.root.arrival)]);
    if (options.include_in_parent) for (const draft of parent.drafts) drafts.add(draft);
    if (options.include_in_root) drafts.add(this.root);
    return { drafts: [...drafts], parent };
  }

  private closeNested(scope: Scope): void {
    const limit = this.mapping.context.limit("nested_objects.limit");
    if (this.nested.push(scope.drafts[0]) <= limit) return;
    const error = overLimit("The count of nested objects", "nested_objects.limit", limit);
    throw error.as(Fault.badMapping);
  }
}

function badValue(mapper: FieldMapper, value: Json, cause: EngineError): EngineError {
  const { name, type } = mapper.field;
  const quoted = isScalar(value) ? `[${String(value).slice(0, MAX_QUOTED_LENGTH)}]` : "this value";
  const reason = `The field [${name}] of type [${type}] cannot take ${quoted}`;
  const isBlamed = cause.fault === Fault.unreadable && mapper.blamesUnreadable;
  const rootCause = isBlamed || mapper.blames?.(cause) ? cause : undefined;
  return mappingError(reason, { cause, rootCause });
}

/** How many documents this one stands for in the buckets of aggregations. */
function readDocCount(value: Json): number {
  if (Array.isArray(value)) throw illegalArgument("[_doc_count] must be one number, not a list");
  if (!isNumber(value)) throw parsingError("[_doc_count] must be a number");
  const count = Number(String(value));
  if (Number.isSafeInteger(count) && count > 0) return count;
  throw mappingError("[_doc_count] must be a whole number above 0");
}
