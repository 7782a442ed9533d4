import type { Subject } from "./reference";

/** For each subject, the pages that teach it, each with its names. APIs go by their first path. */
export const TAUGHT: Readonly<Partial<Record<Subject, Readonly<Record<string, string>>>>> = {
  api: {
    "/learn/first-search": "/_search",
    "/learn/documents-and-mappings": "/{index} /_mapping /{index}/_doc/{id}",
    "/learn/analyzers": "/_analyze",
    "/rank-eval": "/_rank_eval",
  },
  query: {
    "/learn/first-search": "match_all",
    "/learn/term-and-match": "term match",
    "/learn/match-options": "multi_match query_string simple_query_string",
    "/learn/phrases": "match_phrase",
    "/learn/autocomplete": "match_phrase_prefix match_bool_prefix",
    "/learn/query-and-filter-context": "constant_score",
    "/learn/bool": "bool",
    "/learn/ranges-and-dates": "range",
    "/learn/wildcard": "wildcard prefix",
    "/learn/nested": "nested",
    "/learn/terms": "terms",
    "/learn/terms-set": "terms_set",
    "/learn/shaping-scores": "function_score boosting",
    "/learn/the-value-that-does-not-exist": "exists",
  },
  aggregation: {
    "/learn/aggregations": "terms histogram date_histogram min max sum avg stats",
    "/learn/post-filter": "filter",
  },
  search: {
    "/learn/query-tree": "query",
    "/learn/reading-a-score": "explain",
    "/learn/aggregations": "aggs",
    "/learn/post-filter": "post_filter",
    "/learn/sorting-and-paging": "sort from size search_after",
  },
  fieldType: {
    "/learn/documents-and-mappings": "text keyword",
    "/learn/ranges-and-dates": "date",
    "/learn/nested": "nested object",
  },
  setting: { "/learn/analyzers": "analysis", "/learn/unequal-twins": "number_of_shards" },
  analyzer: { "/learn/analyzers": "standard english" },
  char_filter: { "/learn/analyzers": "html_strip" },
  tokenizer: { "/learn/analyzers": "standard" },
  filter: {
    "/learn/analyzers": "lowercase asciifolding stop porter_stem synonym_graph",
    "/learn/autocomplete": "edge_ngram",
  },
  metric: { "/rank-eval": "precision recall mean_reciprocal_rank dcg expected_reciprocal_rank" },
};

/** The page that teaches this. `orNearest` falls back on the first that teaches its subject. */
export function lessonFor(
  subject: Subject,
  name: string,
  orNearest: boolean = false,
): string | undefined {
  const pages = Object.entries(TAUGHT[subject] ?? {});
  const own = pages.find(([, names]) => names.split(" ").includes(name));
  return (own ?? (orNearest ? pages[0] : undefined))?.[0];
}

/** The names that a page teaches, of any subject. */
export function taughtOn(page: string): string[] {
  return Object.values(TAUGHT).flatMap((pages) => pages[page]?.split(" ") ?? []);
}
