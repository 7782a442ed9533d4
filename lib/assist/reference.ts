import type { Api, Family } from "@/engine/vocabulary/vocabulary";

/** A family, or the APIs. */
export type Subject = Family | "api";

export interface Named {
  readonly subject: Subject;
  readonly name: string;
}

/** The subjects whose every name has a page, each with its word in `/reference/KIND/NAME`. */
export const KINDS: Readonly<Partial<Record<Subject, string>>> = {
  query: "query",
  search: "search",
  aggregation: "aggregation",
  fieldType: "field",
  analyzer: "analyzer",
  char_filter: "char_filter",
  tokenizer: "tokenizer",
  filter: "filter",
  suggester: "suggester",
  processor: "processor",
  api: "api",
};

/** The fixed parts of its first path, as in `_cat-indices`. APIs that differ by method share it. */
export function apiName({ paths: [path] }: Pick<Api, "paths">): string {
  const fixed = path.split("/").filter((part) => part && !part.startsWith("{"));
  return fixed.join("-") || (path === "/" ? "root" : "index");
}

/** The address within the site of a name's page, or else of its row in the index. */
export function referenceFor(subject: Subject, name: string): string {
  const kind = KINDS[subject];
  return kind ? `/reference/${kind}/${name}` : `/features#${featureId(subject, name)}`;
}

/** The id of its row in the index. */
export function featureId(subject: Subject, name: string): string {
  return `${subject}-${name}`.toLowerCase();
}
