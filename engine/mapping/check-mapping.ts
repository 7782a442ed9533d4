import { type EngineError, illegalArgument } from "../errors";
import { refuseIfLacking } from "../parameters";
import { tooManyFields } from "./dynamic-fields";
import { mappingError } from "./field-type";
import type { IndexMapping } from "./index-mapping";
import { RESERVED_NAMES } from "./metadata-fields";
import { type AliasNode, type FieldNode, lastPart } from "./nodes";

/** Checks what only the whole mapping shows: its limits, and the names that fields refer to. */
export function checkMapping(mapping: IndexMapping): void {
  const { nodes, context } = mapping;
  const fieldLimit = context.limit("total_fields.limit");
  if (nodes.size + mapping.runtimeFields.size > fieldLimit) throw tooManyFields(fieldLimit);
  const within = (setting: string, amount: number, what: string): void => {
    if (amount > context.limit(setting)) throw overLimit(what, setting, context.limit(setting));
  };
  mapping.derivedSource?.check(mapping);
  let nestedCount = 0;
  for (const node of nodes.values()) {
    const { name } = node;
    if (RESERVED_NAMES.has(name)) throw mappingError(`[${name}] is a metadata field's name`);
    within("field_name_length.limit", lastPart(name).length, `The length of the name [${name}]`);
    if (node.kind === "alias") checkAlias(node, mapping);
    else if (node.kind === "field") {
      checkCopies(node, mapping);
      node.mapper.checkIn?.(mapping);
    } else {
      within("depth.limit", name.split(".").length + 1, `The depth of [${name}]`);
      if (node.isNested) within("nested_fields.limit", ++nestedCount, "The count of nested fields");
    }
  }
}

export function overLimit(what: string, setting: string, limit: number): EngineError {
  return illegalArgument(`${what} is over the limit of ${limit}`, {
    hint: `The limit is the setting \`index.mapping.${setting}\`.`,
  });
}

function checkAlias(
  { name, path, nestedPath }: AliasNode,
  { nodes, runtimeFields }: IndexMapping,
): void {
  const target = nodes.get(path);
  if (!target && runtimeFields.has(path)) return;
  if (target?.kind !== "field") {
    throw mappingError(`The alias [${name}] must lead to a concrete field, and [${path}] is none`);
  }
  if (target.mapper.field.nestedPath !== nestedPath) {
    throw illegalArgument(`The alias [${name}] must be in the same nested object as [${path}]`);
  }
}

function checkCopies({ name, copyTo, mapper }: FieldNode, { nodes }: IndexMapping): void {
  const isMultiField = (each: string): boolean =>
    nodes.get(each.slice(0, Math.max(0, each.lastIndexOf("."))))?.kind === "field";
  for (const target of copyTo) {
    const refuse = (why: string): EngineError =>
      illegalArgument(`[${name}] cannot be copied to [${target}]: ${why}`);
    if (isMultiField(target) && !nodes.has(target))
      refuseIfLacking("copyBelowField", "[copy_to] a new name below a field");
    if (isMultiField(name) || isMultiField(target)) throw refuse("one is a multi-field");
    if (nodes.get(target)?.kind === "object") throw refuse("that is an object");
    const from = `${mapper.field.nestedPath}.`;
    for (let dot = target.indexOf("."); dot >= 0; dot = target.indexOf(".", dot + 1)) {
      const above = nodes.get(target.slice(0, dot));
      if (above?.kind === "object" && above.isNested && !from.startsWith(`${above.name}.`)) {
        throw refuse("that is inside another nested object");
      }
    }
  }
}
