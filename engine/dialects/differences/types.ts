// The queries, aggregations, field types and analysis components that not every server has.
import {
  ALL,
  type Difference,
  ELASTIC,
  lacking,
  NEWER,
  only,
  OPEN,
  OPEN_2,
  OPEN_3,
} from "./difference";

export const QUERIES: readonly Difference[] = [
  only(NEWER, "combined_fields", 'The nearest is `multi_match` with `"type": "cross_fields"`.'),
  only(ELASTIC, "pinned", "Give the chosen `ids` a large `boost`, in a `should` clause."),
  lacking(ELASTIC, "rule", "Give the chosen `ids` a large `boost`, in a `should` clause."),
  lacking(ELASTIC, "semantic", "Use the `neural` query."),
  only(ELASTIC, "sparse_vector", "Use `neural_sparse`."),
  lacking(ELASTIC, "text_expansion weighted_tokens", "Use `neural_sparse`."),
  only(ELASTIC, "shape", "Use `xy_shape`."),
  only(ELASTIC, "geo_grid", "Give the cell's corners to `geo_bounding_box`."),
  lacking(OPEN_3, "agentic"),
  only(OPEN, "common", "Use `match`, which skips frequent words where they cannot matter."),
  only(OPEN, "hybrid", "Combine the queries with the `rrf` or `linear` retriever."),
  only(OPEN, "neural", "Use `semantic`, or `knn` with a `query_vector_builder`."),
  only(OPEN, "neural_sparse", "Use `sparse_vector`."),
  only(OPEN, "sltr", "Use the `learning_to_rank` rescorer."),
  only(OPEN, "template", "Use a search template."),
  only(OPEN, "xy_shape", "Use `shape`."),
];

export const AGGREGATIONS: readonly Difference[] = [
  only(ELASTIC, "top_metrics", "Use `top_hits` with a `sort` and a `size` of 1."),
  only(ELASTIC, "string_stats t_test"),
  only(ELASTIC, "boxplot", "Use `percentiles` at 0, 25, 50, 75 and 100."),
  only(ELASTIC, "rate normalize", "Compute it with `bucket_script`."),
  only(ELASTIC, "cumulative_cardinality moving_percentiles"),
  only(ELASTIC, "ip_prefix", "List the subnets in `ip_range`."),
  only(ELASTIC, "random_sampler", "Use `sampler`, under a query with a `random_score`."),
  lacking(
    ELASTIC,
    `bucket_correlation bucket_count_ks_test categorize_text
    change_point frequent_item_sets frequent_items inference time_series`,
  ),
  only(ELASTIC, "cartesian_bounds cartesian_centroid geo_line"),
  only(OPEN, "moving_avg", "Use `moving_fn` with `MovingFunctions.unweightedAvg(values)`."),
];

export const FIELD_TYPES: readonly Difference[] = [
  only(ELASTIC, "dense_vector", "Use `knn_vector`, with `dimension` for `dims`."),
  only(ELASTIC, "flattened", "Use `flat_object`."),
  lacking(ELASTIC, "semantic_text", "Use `knn_vector`, and fill it by an ingest pipeline."),
  only(ELASTIC, "point", "Use `xy_point`."),
  only(ELASTIC, "shape", "Use `xy_shape`."),
  lacking(ELASTIC, "counted_keyword", "The nearest is `keyword`."),
  lacking(ELASTIC, "pattern_text", "The nearest is `match_only_text`."),
  lacking(ELASTIC, "passthrough", "Use `object`, with an `alias` for each field."),
  lacking(ELASTIC, "aggregate_metric_double exponential_histogram histogram rank_vectors tdigest"),
  lacking(NEWER, "sparse_vector", "Use `rank_features`."),
  only(NEWER, "version", "The nearest is `keyword`, which sorts 1.10 before 1.9."),
  lacking(OPEN_3, "semantic", "Elasticsearch calls it `semantic_text`."),
  lacking(ALL, "annotated_text icu_collation_keyword murmur3"),
  only(OPEN, "knn_vector", "Use `dense_vector`, with `dims` for `dimension`."),
  only(OPEN, "flat_object", "Use `flattened`."),
  only(OPEN, "derived", "Use a runtime field."),
  only(OPEN, "xy_point", "Use `point`."),
  only(OPEN, "xy_shape", "Use `shape`."),
];

// Those of `ALL` come with the official plugins, which hosted clusters have.

export const ANALYZERS: readonly Difference[] = [
  only(ELASTIC, "serbian"),
  lacking(OPEN, "phone phone-search"),
  lacking(ALL, "icu_analyzer kuromoji kuromoji_completion nori polish smartcn ukrainian"),
];

export const CHAR_FILTERS: readonly Difference[] = [
  lacking(ALL, "icu_normalizer kuromoji_iteration_mark"),
];

export const TOKENIZERS: readonly Difference[] = [
  lacking(ELASTIC, "ml_classic ml_standard"),
  lacking(ALL, "icu_tokenizer kuromoji_tokenizer nori_tokenizer smartcn_tokenizer"),
  only(OPEN_2, "edgeNGram", "Write `edge_ngram`."),
  only(OPEN_2, "nGram", "Write `ngram`."),
];

export const FILTERS: readonly Difference[] = [
  lacking(ELASTIC, "hiragana_uppercase katakana_uppercase"),
  lacking(
    ALL,
    `icu_collation icu_folding icu_normalizer icu_transform ja_stop kuromoji_baseform
    kuromoji_completion kuromoji_number kuromoji_part_of_speech kuromoji_readingform
    kuromoji_stemmer nori_number nori_part_of_speech nori_readingform phonetic polish_stem
    polish_stop smartcn_stop`,
  ),
  only(OPEN, "concatenate_graph delimited_term_freq"),
  only(OPEN, "edgeNGram", "Write `edge_ngram`."),
  only(OPEN, "nGram", "Write `ngram`."),
];
