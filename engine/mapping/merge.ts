import { EngineError, Fault, illegalArgument } from "../errors";
import { refuseIfLacking } from "../parameters";
import { JsonObject, printJson } from "../json";
import { hasTerms } from "./field";
import type { FieldNode, MappingNode, MappingTree, ObjectNode, RootOptions } from "./nodes";

const REINDEX = "Create a new index with the mapping that you want, and index the documents again.";

const SOURCE_DEFAULTS = { enabled: true, includes: [], excludes: [] };

/** Maps of children that a run of merges has copied already, and so may change in place. */
export type Copies = Set<ObjectNode["children"]>;

function ownChildren({ children }: ObjectNode, copies: Copies): Map<string, MappingNode> {
  const own = copies.has(children) ? (children as Map<string, MappingNode>) : new Map(children);
  copies.add(own);
  return own;
}

function conflict(name: string, what: string, before: unknown, after: unknown): EngineError {
  const change = `from [${before ?? "its default"}] to [${after ?? "its default"}]`;
  return illegalArgument(`The ${what} of [${name}] cannot change ${change}`, { hint: REINDEX });
}

function typeOf(node: MappingNode): string {
  if (node.kind === "object") return node.isNested ? "nested" : "object";
  return node.kind === "alias" ? "alias" : node.mapper.field.type;
}

function overlay<T extends object>(before: T, after: T): T {
  const given = Object.entries(after).filter(([, value]) => value !== undefined);
  return { ...before, ...Object.fromEntries(given) };
}

/** Adds `update` to a mapping. What is already indexed one way cannot change. */
export function mergeTrees(before: MappingTree, update: MappingTree): MappingTree {
  const options = {
    ...overlay(before.options, update.options),
    derived: new JsonObject([...(before.options.derived ?? []), ...(update.options.derived ?? [])]),
    runtime: new JsonObject([...(before.options.runtime ?? []), ...(update.options.runtime ?? [])]),
  };
  const fixed = ({ _source, _routing }: RootOptions): Record<string, string> => ({
    _source: printJson({ ...SOURCE_DEFAULTS, ..._source }),
    _routing: String(_routing?.required ?? false),
  });
  const [was, is] = [fixed(before.options), fixed(options)];
  if (before.options._source?.enabled !== false && options._source?.enabled === false) {
    refuseIfLacking("sourceTurnedOff", "turning [_source] off in an index that has it");
  }
  for (const key in was) if (was[key] !== is[key]) throw conflict(key, "setup", was[key], is[key]);
  return { root: mergeObjects(before.root, update.root, new Set()), options };
}

export function mergeNodes(
  before: MappingNode,
  update: MappingNode,
  copies: Copies = new Set(),
): MappingNode {
  if (typeOf(before) !== typeOf(update)) {
    throw conflict(before.name, "type", typeOf(before), typeOf(update));
  }
  if (before.kind === "object" && update.kind === "object")
    return mergeObjects(before, update, copies);
  return before.kind === "field" && update.kind === "field" ? mergeFields(before, update) : update;
}

function mergeObjects(before: ObjectNode, update: ObjectNode, copies: Copies): ObjectNode {
  for (const key of ["enabled", "include_in_parent", "include_in_root"] as const) {
    const [was = key === "enabled", is = was] = [before.options[key], update.options[key]];
    if (was !== is) throw conflict(before.name, `[${key}]`, was, is).as(Fault.mappingConflict, 500);
  }
  const children = ownChildren(before, copies);
  for (const [key, child] of update.children) {
    const old = children.get(key);
    children.set(key, old ? mergeNodes(old, child, copies) : child);
  }
  return { ...before, options: overlay(before.options, update.options), children };
}

/** A parameter that the update leaves out goes back to its default, if it may change at all. */
function mergeFields(before: FieldNode, update: FieldNode): FieldNode {
  const { field } = update.mapper;
  const mayChange = ["meta", "boost", ...(before.type.updatable ?? [])];
  if (hasTerms(field) && !field.hasNorms) mayChange.push("norms");
  for (const key of Object.keys(before.type.parameters)) {
    const [was, is] = [before, update].map(({ parameters }) =>
      parameters.get(key) === "default" ? undefined : parameters.get(key),
    );
    if (
      printJson(was) !== printJson(is) &&
      !mayChange.includes(key) &&
      !before.type.mayChange?.(key, was, is)
    ) {
      throw conflict(before.name, `[${key}]`, was, is);
    }
  }
  update.mapper.checkUpdateOf?.(before.mapper.field);
  const multiFields = new Map(before.multiFields.map((each) => [each.name, each]));
  for (const each of update.multiFields) {
    const old = multiFields.get(each.name);
    multiFields.set(each.name, old ? (mergeNodes(old, each) as FieldNode) : each);
  }
  return { ...update, multiFields: [...multiFields.values()] };
}

/** Adds each node below the objects that its name passes through, which must be there by then. */
export function withNodes(root: ObjectNode, nodes: Iterable<MappingNode>): ObjectNode {
  const copies: Copies = new Set();
  for (const node of nodes) root = withNode(root, node, copies);
  return root;
}

function withNode(parent: ObjectNode, node: MappingNode, copies: Copies): ObjectNode {
  const [key] = node.name.slice(parent.name ? parent.name.length + 1 : 0).split(".", 1);
  const old = parent.children.get(key);
  const isBelow = old?.kind === "object" && old.name !== node.name;
  const child = isBelow ? withNode(old, node, copies) : old ? mergeNodes(old, node, copies) : node;
  return { ...parent, children: ownChildren(parent, copies).set(key, child) };
}
