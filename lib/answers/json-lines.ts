import { type Json, JsonObject } from "@/engine/json/value";

/** A line longer than this is cut, since a browser lays it out in one go. */
const MAX_LINE_LENGTH = 20_000;

/** The first `count` lines of the indented JSON, in time that does not depend on the rest. */
export function jsonLines(json: Json, count: number): { lines: string[]; hasMore: boolean } {
  const lines: string[] = [];

  function add(value: Json, margin: string, prefix: string, suffix: string): void {
    const isObject = value instanceof JsonObject;
    if (!isObject && !Array.isArray(value)) {
      lines.push(margin + prefix + scalarText(value) + suffix);
      return;
    }
    const [opening, closing] = isObject ? "{}" : "[]";
    let left = isObject ? value.size : value.length;
    if (left === 0) {
      lines.push(margin + prefix + opening + closing + suffix);
      return;
    }
    lines.push(margin + prefix + opening);
    for (const [key, member] of value.entries()) {
      if (lines.length > count) return;
      add(member, `${margin}  `, isObject ? `${JSON.stringify(key)}: ` : "", --left ? "," : "");
    }
    lines.push(margin + closing + suffix);
  }

  add(json, "", "", "");
  return { lines: lines.slice(0, count), hasMore: lines.length > count };
}

function scalarText(value: Json): string {
  if (typeof value !== "string") return String(value);
  const cut = value.length - MAX_LINE_LENGTH;
  if (cut <= 0) return JSON.stringify(value);
  return `${JSON.stringify(value.slice(0, MAX_LINE_LENGTH))} /* and ${cut} more characters */`;
}
