import { JsonObject, parseJson, printJson } from "../json";
import type { Shard } from "../store";
import type { Field, Mapping, ObjectField, SortOrder } from "./field";
import type { DerivedSource, MappingContext } from "./field-type";
import { fitsPattern } from "../patterns/name-pattern";
import { type FieldNode, type MappingNode, type MappingTree, runtimeDefinitions } from "./nodes";
import { parseNode } from "./parse-mapping";
import { filterSource } from "./source-filter";

/** A mapping's tree, with its fields looked up by full name. */
export class IndexMapping implements Mapping {
  readonly vectorFields: readonly Field[];
  readonly hasNested: boolean;
  readonly hasDerived: boolean;
  readonly isSourceEnabled: boolean;
  readonly isRoutingRequired: boolean;
  /** Every object, field, multi-field and alias. */
  readonly nodes: ReadonlyMap<string, MappingNode>;
  /** They hide mapped fields of the same name. */
  readonly runtimeFields: ReadonlyMap<string, Field>;

  private readonly fields: Map<string, Field> = new Map();
  private readonly listedCompanions: Set<string> = new Set();
  /** For each target of a `copy_to`, the fields that are copied to it. */
  private readonly copiedTo: Map<string, Set<string>> = new Map();

  constructor(
    readonly tree: MappingTree,
    readonly context: MappingContext,
    /** A search's own runtime fields. */
    added?: JsonObject,
    shards?: readonly Shard[],
  ) {
    const nodes = new Map<string, MappingNode>();
    const visit = (node: MappingNode): void => {
      nodes.set(node.name, node);
      if (node.kind === "object") node.children.forEach(visit);
      if (node.kind !== "field") return;
      node.multiFields.forEach(visit);
      for (const field of node.mapper.companions ?? []) this.fields.set(field.name, field);
      for (const name of node.mapper.listed ?? []) this.listedCompanions.add(name);
      for (const target of node.copyTo) {
        this.copiedTo.set(target, (this.copiedTo.get(target) ?? new Set<string>()).add(node.name));
      }
    };
    tree.root.children.forEach(visit);
    this.nodes = nodes;
    this.vectorFields = [...nodes.values()].flatMap((node) =>
      node.kind === "field" && node.mapper.field.inSource ? [node.mapper.field] : [],
    );
    this.hasNested = [...nodes.values()].some((node) => node.kind === "object" && node.isNested);
    this.hasDerived = Boolean(tree.options.derived?.size);
    this.isSourceEnabled = tree.options._source?.enabled ?? true;
    this.isRoutingRequired = tree.options._routing?.required ?? false;
    const definitions = new JsonObject([...runtimeDefinitions(tree.options), ...(added ?? [])]);
    const runtime = definitions.size > 0 ? context.fieldTypes.runtimeFields?.() : undefined;
    if (runtime?.yieldsToMapped) for (const name of nodes.keys()) definitions.delete(name);
    this.runtimeFields = runtime?.build(definitions, this, context, shards) ?? new Map();
  }

  withRuntimeFields(definitions: JsonObject, shards?: readonly Shard[]): IndexMapping {
    return new IndexMapping(this.tree, this.context, definitions, shards);
  }

  field(name: string): Field | undefined {
    return this.runtimeFields.get(name) ?? this.mappedField(name);
  }

  private mappedField(name: string): Field | undefined {
    const field = this.fields.get(name) ?? this.findField(name);
    if (field) this.fields.set(name, field);
    return field ?? this.keyedField(name);
  }

  /** A path inside a field that holds whole objects. There is no end to these, so none is kept. */
  private keyedField(name: string): Field | undefined {
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const node = this.nodes.get(name.slice(0, dot));
      if (node?.kind === "object") continue;
      return node?.kind === "field" ? node.mapper.fieldAt?.(name.slice(dot + 1)) : undefined;
    }
    return undefined;
  }

  object(name: string): ObjectField | undefined {
    const node = this.nodes.get(name);
    return node?.kind === "object" ? node : undefined;
  }

  fieldNames(pattern: string): string[] {
    const { nodes, runtimeFields, listedCompanions } = this;
    const isField = (name: string): boolean =>
      runtimeFields.has(name) ||
      listedCompanions.has(name) ||
      (nodes.has(name) && !this.object(name));
    if (!pattern.includes("*"))
      return isField(pattern) || this.keyedField(pattern) ? [pattern] : [];
    return [...new Set([...nodes.keys(), ...runtimeFields.keys(), ...listedCompanions])]
      .filter((name) => isField(name) && fitsPattern(pattern, name))
      .sort();
  }

  fieldOfType(name: string, type: string): Field {
    const node = parseNode(JsonObject.of({ type }), { name }, this.context) as FieldNode;
    return node.mapper.field;
  }

  orderOfType(type: string): SortOrder | undefined {
    const { fieldTypes } = this.context;
    return fieldTypes.names.has(type) ? fieldTypes.find(type)?.order : undefined;
  }

  get derivedSource(): DerivedSource | undefined {
    const { setting, fieldTypes } = this.context;
    return setting("derived_source.enabled") === "true" ? fieldTypes.derivedSource?.() : undefined;
  }

  visibleSource(stored: string): string | undefined {
    const { derivedSource } = this;
    if (derivedSource) return derivedSource.rebuild(stored, this);
    const options = this.tree.options._source;
    if (!options) return stored;
    if (!options.enabled) return undefined;
    if (options.includes.length + options.excludes.length === 0) return stored;
    return printJson(filterSource(parseJson(stored) as JsonObject, options));
  }

  private findField(name: string): Field | undefined {
    const node = this.nodes.get(name);
    if (!node) return this.context.fieldTypes.metadataField(name, this.context);
    if (node.kind === "alias")
      return this.mappedField(node.path) ?? this.runtimeFields.get(node.path);
    if (node.kind !== "field") return undefined;
    const { field } = node.mapper;
    const [own] = field.sourcePaths;
    const copied = this.copiedTo.get(own);
    return copied ? { ...field, sourcePaths: [...new Set([own, ...copied])] } : field;
  }
}
