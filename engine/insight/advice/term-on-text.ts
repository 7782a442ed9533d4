import { isTokenized, isUntokenized, type TokenizedField } from "../../mapping/field";
import type { Advice, Change, Fix } from "./advice";
import { type Clause, fieldsOf, valueKey } from "./clause";

/** A longer value is not quoted back. */
const MAX_QUOTED_LENGTH = 60;

export function termOnText(clause: Clause): Advice | undefined {
  const { query, path } = clause;
  const { type, field: name } = query;
  const [field, ...others] = fieldsOf(clause);
  if ((type !== "term" && type !== "terms") || name === undefined) return undefined;
  if (!isTokenized(field) || others.some((each) => !isTokenized(each))) return undefined;

  const fixes: Fix[] = [];
  const keyword = keywordUnder(field.name, clause);
  if (keyword) {
    const changes: Change[] = [{ action: "rename", path: [...path, type, name], key: keyword }];
    fixes.push({ label: `Search ${keyword}`, changes });
  }
  if (type === "term" && !query.written.includes("case_insensitive")) {
    const key = valueKey(query);
    const changes: Change[] = [{ action: "rename", path: [...path, type], key: "match" }];
    if (key) changes.push({ action: "rename", path: [...path, type, name, key], key: "query" });
    fixes.push({ label: "Change to match", changes });
  }
  const message = `\`${name}\` is analyzed text, and \`${type}\` seeks its value unchanged. ${consequence(field, clause)}`;
  return { kind: "term_on_text", path: [...path, type], message, fixes };
}

function consequence({ analyzer }: TokenizedField, { query: { values } }: Clause): string {
  const given = Array.isArray(values.values) ? values.values : [values.value];
  for (const value of values.case_insensitive ? [] : given) {
    if (typeof value !== "string" || value.length > MAX_QUOTED_LENGTH) continue;
    const terms = analyzer.analyze(value).tokens.map(({ term }) => term);
    if (terms.length === 0 || terms.includes(value)) continue;
    const listed = terms.slice(0, 6).map((term) => `\`${term}\``);
    return `“${value}” would be indexed as ${listed.join(", ")}${terms.length > 6 ? "…" : "."}`;
  }
  return "It is compared with single terms, not with the whole text.";
}

/** A keyword multi-field that every index has. */
function keywordUnder(name: string, { mappings }: Clause): string | undefined {
  const having = mappings.filter((mapping) => mapping.field(name));
  return having[0]
    .fieldNames(`${name}.*`)
    .find((each) => having.every((mapping) => isUntokenized(mapping.field(each))));
}
