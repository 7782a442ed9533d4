import { type Json, JsonObject } from "../json";
import {
  lastPart,
  type MappingNode,
  type MappingTree,
  type ObjectNode,
  runtimeDefinitions,
} from "./nodes";

/** A mapping as the real server prints it: sorted by name, and without defaults. */
export function printMapping({ root, options }: MappingTree): JsonObject {
  const { _source: source } = options;
  const runtime = runtimeDefinitions(options);
  const sourceOptions = JsonObject.of({
    enabled: source?.enabled === false ? false : undefined,
    includes: source?.includes.length ? source.includes : undefined,
    excludes: source?.excludes.length ? source.excludes : undefined,
  });
  return JsonObject.of({
    dynamic: root.options.dynamic,
    enabled: root.options.enabled === false ? false : undefined,
    _meta: options._meta?.size ? options._meta : undefined,
    _routing: options._routing?.required ? JsonObject.of({ required: true }) : undefined,
    _source: sourceOptions.size > 0 ? sourceOptions : undefined,
    dynamic_date_formats: options.dynamic_date_formats,
    dynamic_templates: options.dynamic_templates?.map((template) => template.printed),
    date_detection: options.date_detection,
    numeric_detection: options.numeric_detection,
    [options.derived?.size ? "derived" : "runtime"]: runtime.size > 0 ? runtime : undefined,
    properties: printNodes([...root.children.values()]),
  });
}

export function printNode(node: MappingNode): JsonObject {
  if (node.kind === "object") return printObject(node);
  if (node.kind === "alias") return JsonObject.of({ type: "alias", path: node.path });
  const printed = new JsonObject([["type", node.mapper.field.type], ...node.parameters]);
  const fields = printNodes(node.multiFields);
  if (fields) printed.set("fields", fields);
  if (node.copyTo.length > 0) printed.set("copy_to", [...node.copyTo]);
  return printed;
}

function printObject({ isNested, options, children }: ObjectNode): JsonObject {
  return JsonObject.of({
    type: isNested ? "nested" : children.size === 0 ? "object" : undefined,
    include_in_parent: options.include_in_parent || undefined,
    include_in_root: options.include_in_root || undefined,
    dynamic: options.dynamic,
    enabled: options.enabled === false ? false : undefined,
    properties: printNodes([...children.values()]),
  });
}

function printNodes(nodes: readonly MappingNode[]): Json | undefined {
  if (nodes.length === 0) return undefined;
  const sorted = nodes.toSorted((one, other) => (one.name < other.name ? -1 : 1));
  return new JsonObject(sorted.map((node) => [lastPart(node.name), printNode(node)]));
}
