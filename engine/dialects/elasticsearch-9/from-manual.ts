const CONFIRMED_STAGES: Readonly<Record<string, RegExp>> = {
  analyzer: /^(standard|simple|whitespace|keyword|stop|custom)$/,
  tokenizer: /^standard$/,
  filter: /^(lowercase|stop|shingle)$/,
};

const IN_MODULES: Readonly<Record<string, RegExp>> = {
  api: /^\/$|\/(template|_rank_eval|_terms_enum|_data_stream|_scripts|_reindex|_\w+_by_query)\b/,
  query:
    /^(script|script_score|has_child|has_parent|parent_id|percolate|rank_feature|sparse_vector|shape|geo_grid|pinned)$/,
  aggregation:
    /^(multi_terms|top_metrics|boxplot|string_stats|t_test|auto_date_histogram|adjacency_matrix|derivative|rate|normalize|cumulative_cardinality|moving_percentiles|moving_fn|bucket_(sort|selector|script)|scripted_metric|geohex_grid|geo_line|cartesian_\w+|children|parent|matrix_stats)$/,
  // Of runtime fields, only the scripts are unconfirmed, and so the `composite` type.
  // Of retrievers, only `rrf` and `linear` are.
  search: /^(retriever|script_fields|runtime_mappings)$/,
  fieldType:
    /^(scaled_float|unsigned_long|constant_keyword|wildcard|match_only_text|search_as_you_type|token_count|rank_features?|join|percolator|geo_shape|shape|point|version)$/,
  char_filter: /./,
  processor: /./,
  metric: /./,
};

/** Elastic publishes the server without its modules, so no node can confirm what they hold. */
export function isFromManual(family: string, name: string): boolean {
  if (family in CONFIRMED_STAGES) return !CONFIRMED_STAGES[family].test(name);
  return IN_MODULES[family]?.test(name) ?? false;
}
