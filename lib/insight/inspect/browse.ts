import type { MaybeJson } from "../../answers/members";
import { at, entriesAt, listAt, textAt } from "../../answers/members";
import { mappedFields } from "../../answers/mapping";
import { answerJson } from "../../answers/read";
import type { Exchange } from "../../notebook/run";
import { pathParts } from "../../targets/request-path";

const TYPES_WITH_TERMS = ["text", "keyword", "boolean", "ip"];

export function browsePath(
  index: string,
  api: string,
  parameters: Record<string, string | number | undefined> = {},
): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/${encodeURIComponent(index)}/${api}${given.length > 0 ? `?${query}` : ""}`;
}

/** Of the indices that exist, the one that a reader of this exchange most likely wants. */
export function likelyIndex({ request, answer }: Exchange, names: readonly string[]): string {
  const json = answerJson(answer);
  const candidates = [
    pathParts(request.path)[0],
    textAt(listAt(json, "hits", "hits")[0], "_index"),
    textAt(entriesAt(listAt(json, "items")[0])[0]?.[1], "_index"),
  ];
  return candidates.find((name) => name && names.includes(name)) ?? names[0];
}

/** From the answer to `_mapping` for one index: its fields that have terms, text fields first. */
export function fieldsWithTerms(mapping: MaybeJson): { path: string; type: string }[] {
  const fields = mappedFields(at(entriesAt(mapping)[0]?.[1], "mappings"));
  return TYPES_WITH_TERMS.flatMap((type) => fields.filter((field) => field.type === type));
}
