/** The servers that Scorebook can answer as, by name, the newest line first. */
export const DIALECT_TITLES = {
  "elasticsearch-9": "Elasticsearch 9.5",
  "opensearch-3": "OpenSearch 3.5",
  "opensearch-2": "OpenSearch 2.19",
} as const;

export type DialectName = keyof typeof DIALECT_TITLES;

export const DIALECT_NAMES = Object.keys(DIALECT_TITLES) as readonly DialectName[];

/** Where none is named, as in all that the first release stored. */
export const DEFAULT_DIALECT: DialectName = "opensearch-2";

export function isDialectName(name: unknown): name is DialectName {
  return typeof name === "string" && Object.hasOwn(DIALECT_TITLES, name);
}
