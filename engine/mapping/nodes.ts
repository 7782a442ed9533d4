import { JsonObject } from "../json";
import type { Values } from "../parameters";
import type { DynamicTemplate } from "./dynamic-templates";
import type { FieldMapper, FieldType } from "./field-type";
import type { NESTED_PARAMETERS, ROOT_PARAMETERS } from "./structure-parameters";

// A mapping is an immutable tree of these. `name` is always the full dotted name.

export interface FieldNode {
  readonly kind: "field";
  readonly name: string;
  readonly type: FieldType;
  readonly mapper: FieldMapper;
  /** Its own parameters as they are printed, which leaves out defaults. */
  readonly parameters: JsonObject;
  readonly multiFields: readonly FieldNode[];
  readonly copyTo: readonly string[];
}

export interface AliasNode {
  readonly kind: "alias";
  readonly name: string;
  readonly path: string;
  readonly nestedPath?: string;
}

export type ObjectOptions = Partial<Omit<Values<typeof NESTED_PARAMETERS>, "type" | "properties">>;
export type Dynamic = NonNullable<ObjectOptions["dynamic"]>;

export interface ObjectNode {
  readonly kind: "object";
  /** Empty for the root. */
  readonly name: string;
  readonly isNested: boolean;
  /** The nearest nested object above it. */
  readonly nestedPath?: string;
  readonly options: ObjectOptions;
  readonly children: ReadonlyMap<string, MappingNode>;
}

export type MappingNode = FieldNode | AliasNode | ObjectNode;

export type RootOptions = Partial<
  Omit<Values<typeof ROOT_PARAMETERS>, keyof ObjectOptions | "properties" | "dynamic_templates">
> & { readonly dynamic_templates?: readonly DynamicTemplate[] };

/** The runtime fields that have not been removed, in the order of their names. */
export function runtimeDefinitions({ runtime, derived }: RootOptions): JsonObject {
  const kept = [...(runtime ?? []), ...(derived ?? [])].filter(
    ([, definition]) => definition !== null,
  );
  return new JsonObject(kept.sort(([one], [other]) => (one < other ? -1 : 1)));
}

export interface MappingTree {
  readonly root: ObjectNode;
  readonly options: RootOptions;
}

/** Where a node is to be made. */
export interface Position {
  readonly name: string;
  readonly nestedPath?: string;
}

export function positionIn(parent: Omit<ObjectNode, "children">, key: string): Position {
  return {
    name: parent.name ? `${parent.name}.${key}` : key,
    nestedPath: parent.isNested ? parent.name : parent.nestedPath,
  };
}

export function plainObject(position: Position): ObjectNode {
  return { kind: "object", ...position, isNested: false, options: {}, children: new Map() };
}

export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
