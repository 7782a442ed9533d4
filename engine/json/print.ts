import { JsonNumber, RawJson } from "./value";

const PLAIN = /^[\w.-]*$/;
const SHORT_LENGTH = 32;

/**
 * Prints parsed JSON, plain objects, maps, bigints and `RawJson`. Members that are `undefined` are
 * left out. Where keys come from users, pass a map: a plain object reorders keys such as "1".
 */
export function printJson(value: unknown, indent: string = ""): string {
  return print(value, indent, indent && "\n");
}

/** Most keys and ids need no escape, and seeing that is quicker than a call to `JSON.stringify`. */
function quote(text: string): string {
  return text.length <= SHORT_LENGTH && PLAIN.test(text) ? `"${text}"` : JSON.stringify(text);
}

function print(value: unknown, indent: string, margin: string): string {
  if (typeof value === "string") return quote(value);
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
  const isMap = value instanceof Map;
  for (const key of isMap ? value.keys() : Object.keys(value)) {
    const member = isMap ? value.get(key) : (value as Record<string, unknown>)[key];
    if (member === undefined) continue;
    items += (items && ",") + inner + quote(key) + colon + print(member, indent, inner);
  }
  return items ? `{${items}${margin}}` : "{}";
}
