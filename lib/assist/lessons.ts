import type { Subject } from "./reference";

/** For each subject, the pages that teach it, each with its names. APIs go by their first path. */
export const TAUGHT: Readonly<Partial<Record<Subject, Readonly<Record<string, string>>>>> = {
  api: {
    "/learn/first-search": "/_search",
    "/learn/documents-and-mappings": "/{index} /_mapping /{index}/_doc/{id}",
    "/learn/analyzers": "/_analyze",
    "/learn/updates": "/{index}/_update/{id} /{index}/_update_by_query",
    "/learn/reindexing": "/_reindex /_aliases",
    "/rank-eval": "/_rank_eval",
  },
  query: {
    "/learn/first-search": "match_all",
    "/learn/term-and-match": "term match",
    "/learn/match-options": "multi_match",
    "/learn/query-string": "query_string simple_query_string",
    "/learn/phrases": "match_phrase",
    "/learn/autocomplete": "match_phrase_prefix match_bool_prefix",
    "/learn/query-and-filter-context": "constant_score",
    "/learn/bool": "bool",
    "/learn/ranges-and-dates": "range",
    "/learn/wildcard": "wildcard prefix",
    "/learn/nested": "nested",
    "/learn/terms": "terms",
    "/learn/terms-set": "terms_set",
    "/learn/geo": "geo_distance geo_bounding_box geo_shape",
    "/learn/several-fields": "dis_max",
    "/learn/shaping-scores": "function_score boosting",
    "/learn/script-score": "script_score",
    "/learn/nested-or-joined": "has_child has_parent",
    "/learn/the-value-that-does-not-exist": "exists",
    "/learn/vectors": "knn",
    "/learn/hybrid-search": "hybrid",
  },
  aggregation: {
    "/learn/aggregations": "terms histogram date_histogram min max sum avg stats",
    "/learn/post-filter": "filter",
    "/learn/collapse": "top_hits",
    "/learn/pipeline-aggregations": "cumulative_sum derivative max_bucket bucket_selector",
  },
  search: {
    "/learn/query-tree": "query",
    "/learn/reading-a-score": "explain",
    "/learn/aggregations": "aggs",
    "/learn/post-filter": "post_filter",
    "/learn/sorting-and-paging": "sort from size search_after",
    "/learn/suggesters": "suggest",
    "/learn/highlighting": "highlight",
    "/learn/collapse": "collapse",
    "/learn/rescore": "rescore",
    "/learn/vectors": "knn",
    "/learn/hybrid-search": "retriever search_pipeline",
  },
  fieldType: {
    "/learn/documents-and-mappings": "text keyword",
    "/learn/ranges-and-dates": "date",
    "/learn/nested": "nested object",
    "/learn/suggesters": "completion",
    "/learn/geo": "geo_point geo_shape",
    "/learn/nested-or-joined": "join",
    "/learn/a-shop-search": "search_as_you_type",
    "/learn/vectors": "dense_vector knn_vector",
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
