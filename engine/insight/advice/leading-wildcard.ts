import type { Advice, Fix } from "./advice";
import { type Clause, fieldsOf, valueKey } from "./clause";

const MESSAGE =
  "A pattern that starts with a wildcard is tried on every term of the field, which is slow on a large index.";

const LEADS: ReadonlyMap<string, RegExp> = new Map([
  ["wildcard", /^[*?]+/],
  ["regexp", /^(?:\.[*+])+/],
]);

export function leadingWildcard(clause: Clause): Advice | undefined {
  const { query, path } = clause;
  const { type, field = "", values } = query;
  const about = { kind: "leading_wildcard", message: MESSAGE } as const;
  if (type === "query_string") {
    const isSlow = hasLeadingWildcard(String(values.query));
    return isSlow ? { ...about, path: [...path, type, "query"], fixes: [] } : undefined;
  }
  const pattern = String(values.value);
  const lead = LEADS.get(type)?.exec(pattern)?.[0];
  // A wildcard alone asks only whether there is a value.
  if (!lead || lead === pattern) return undefined;
  // A `wildcard` field is made for such patterns.
  const fields = fieldsOf(clause);
  if (fields.length > 0 && fields.every((each) => each.type === "wildcard")) return undefined;
  const key = valueKey(query);
  const place = [...path, type, field, ...(key ? [key] : [])];
  const fix: Fix = {
    label: "Match only from the start",
    changes: [{ action: "replace", path: place, value: pattern.slice(lead.length) }],
  };
  return { ...about, path: [...path, type], fixes: [fix] };
}

function hasLeadingWildcard(text: string): boolean {
  const words = text.replace(/"[^"]*"/g, " ").split(/[\s()]+/);
  return words.some((word) => /^[+-]?[*?]+[\p{L}\p{N}]/u.test(word.split(":").at(-1) ?? ""));
}
