import { entriesAt, type MaybeJson, textAt } from "./members";
import { inlineText } from "../text/wording";

const STRUCTURE = ["type", "properties", "fields"];

export interface MappedField {
  readonly path: string;
  readonly name: string;
  readonly depth: number;
  readonly type: string;
  /** Such as "analyzer: english". */
  readonly settings: string;
}

/** Every field under a mapping or a field, parents first, multi-fields included. */
export function mappedFields(
  parent: MaybeJson,
  path: string = "",
  depth: number = 0,
): MappedField[] {
  const members = [...entriesAt(parent, "properties"), ...entriesAt(parent, "fields")];
  return members.flatMap(([name, field]) => [
    {
      path: path + name,
      name,
      depth,
      type: textAt(field, "type") ?? "object",
      settings: settingsOf(field),
    },
    ...mappedFields(field, `${path}${name}.`, depth + 1),
  ]);
}

export function settingsOf(field: MaybeJson): string {
  return entriesAt(field)
    .filter(([key]) => !STRUCTURE.includes(key))
    .map(([key, value]) => `${key}: ${inlineText(value)}`)
    .join(", ");
}
