import { JsonNumber, RawJson } from "./value";

/**
 * Prints parsed JSON, plain objects, maps, bigints and `RawJson`. Members that are `undefined` are
 * left out. Where keys come from users, pass a map: a plain object reorders keys such as "1".
 */
export function printJson(value: unknown, indent: string = ""): string {
  return print(value, indent, indent && "\n");
}

function print(value: unknown, indent: string, margin: string): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : `"${value}"`;
  if (value === null || value === undefined) return "null";
  if (typeof value !== "object") return String(value);
  if (value instanceof JsonNumber || value instanceof RawJson) return value.text;

  const inner = margin + indent;
  let items = "";
  if (Array.isArray(value)) {
    for (const item of value) items += (items && ",") + inner + print(item, indent, inner);
    return items ? `[${items}${margin}]` : "[]";
  }
  const colon = indent ? ": " : ":";
  for (const [key, member] of value instanceof Map ? value : Object.entries(value)) {
    if (member === undefined) continue;
    items += (items && ",") + inner + JSON.stringify(key) + colon + print(member, indent, inner);
  }
  return items ? `{${items}${margin}}` : "{}";
}
