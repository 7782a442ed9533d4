import type { Edit } from "./report";
import type { FailedClause } from "./failed-clause";

/** `title:` in a query string, outside quotes. */
const QUOTED_OR_FIELD = /"(?:[^"\\]|\\.)*"|(?<![^\s(+!-])([\p{L}@_][\p{L}\d@_.]*):/gu;
const MAX_MENTIONS = 50;

/** A place where a clause names a field. */
export interface Mention {
  readonly name: string;
  rename(name: string): Edit[];
}

/** Patterns with `*` are left out. */
export function mentionsIn(failed: FailedClause): Mention[] {
  const { query, body, source } = failed;
  if (query.field !== undefined) {
    return query.field.includes("*")
      ? []
      : [{ name: query.field, rename: (to) => failed.moveTo(to) }];
  }
  const mentions: Mention[] = [];
  for (const key of ["fields", "default_field"]) {
    const given = body.get(key);
    [given].flat().forEach((entry, at) => {
      if (typeof entry !== "string" || entry.includes("*")) return;
      const [name] = entry.split("^");
      const rename = (to: string): Edit[] => {
        const renamed = to + entry.slice(name.length);
        return Array.isArray(given)
          ? source.setElement(body, key, at, renamed)
          : source.set(body, key, renamed);
      };
      mentions.push({ name, rename });
    });
  }
  const [text] = failed.is("query_string") ? failed.texts : [];
  for (const { 1: name, index } of text?.matchAll(QUOTED_OR_FIELD) ?? []) {
    if (!name || name === "_exists_") continue;
    const rename = (to: string): Edit[] =>
      failed.respell(() => text.slice(0, index) + to + text.slice(index + name.length));
    mentions.push({ name, rename });
  }
  return mentions.slice(0, MAX_MENTIONS);
}
