import type { PlainRequest } from "../../console";

export const FACETS = ["brand", "kind", "colour"] as const;
export type Facet = (typeof FACETS)[number];
export type Choices = Readonly<Record<Facet, readonly string[]>>;
export type Placement = "post_filter" | "query";

export interface Product {
  readonly name: string;
  readonly brand: string;
  readonly kind: string;
  readonly colour: string;
  readonly price: number;
}

export interface Shelf {
  readonly total: number;
  readonly products: readonly Product[];
  /** For each facet, the count of each value that the answer lists. */
  readonly counts: ReadonlyMap<Facet, ReadonlyMap<string, number>>;
}

interface Buckets {
  readonly buckets: readonly { readonly key: string; readonly doc_count: number }[];
}

interface ShelfAnswer {
  readonly hits: { total: { value: number }; hits: { _source: Product }[] };
  readonly aggregations: Record<Facet, Buckets | { values: Buckets }>;
}

const PAGE_SIZE = 9;

function filterOf(choices: Choices, facets: readonly Facet[]): object | undefined {
  const clauses = facets
    .filter((facet) => choices[facet].length > 0)
    .map((facet) => ({ terms: { [facet]: choices[facet] } }));
  return clauses.length > 1 ? { bool: { filter: clauses } } : clauses[0];
}

/** The search behind the shop. With `post_filter`, a facet obeys every choice but its own. */
export function shelfRequest(choices: Choices, placement: Placement): Required<PlainRequest> {
  const aggs = FACETS.map((facet) => {
    const values = { terms: { field: facet } };
    const others = FACETS.filter((other) => other !== facet);
    const filter = placement === "post_filter" && filterOf(choices, others);
    return [facet, filter ? { filter, aggs: { values } } : values];
  });
  const body = {
    size: PAGE_SIZE,
    [placement]: filterOf(choices, FACETS),
    aggs: Object.fromEntries(aggs),
  };
  return { method: "GET", path: "/products/_search", body: JSON.stringify(body) };
}

/** Reads the answer to a `shelfRequest`. */
export function readShelf(body: string): Shelf {
  const { hits, aggregations }: ShelfAnswer = JSON.parse(body);
  const countsOf = (facet: Facet): Map<string, number> => {
    const found = aggregations[facet];
    const { buckets } = "values" in found ? found.values : found;
    return new Map(buckets.map(({ key, doc_count }) => [key, doc_count]));
  };
  return {
    total: hits.total.value,
    products: hits.hits.map(({ _source }) => _source),
    counts: new Map(FACETS.map((facet) => [facet, countsOf(facet)])),
  };
}
