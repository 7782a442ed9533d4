// The keys of searches, mappings and settings that not every server has.
import {
  ALL,
  type Differences,
  ELASTIC,
  inert,
  lacking,
  NEWER,
  only,
  OPEN,
  OPEN_2,
  OPEN_3,
} from "./difference";

const NUMBERS = "long integer short byte unsigned_long double float half_float scaled_float";
const fields = (types: string): string => types.replace(/\S+/g, "field:$&").replaceAll(" ", ", ");

export const IN_SEARCHES: Differences = {
  search: [
    only(ELASTIC, "knn", "Use the `knn` query, on a `knn_vector` field."),
    only(ELASTIC, "retriever", "Use `query`; `hybrid` combines several."),
    lacking(ELASTIC, "rank sub_searches", "Use `query`; `hybrid` combines several."),
    only(ELASTIC, "runtime_mappings", "Use `derived`, or `script_fields`."),
    only(OPEN, "derived", "Use `runtime_mappings`."),
    only(OPEN, "search_pipeline verbose_pipeline", "Retrievers combine and rerank results."),
    only(OPEN, "include_named_queries_score", "Give it in the URL."),
  ],
  "query:match, query:multi_match": [
    only(OPEN, "cutoff_frequency", "Leave it out: frequent words are skipped where they can be."),
  ],
  "query:combined_fields": [only(ELASTIC, "zero_terms_query auto_generate_synonyms_phrase_query")],
  _source: [only(ELASTIC, "exclude_vectors", "Name them in `excludes`.")],
  "query:hybrid": [only(OPEN_3, "filter", "Put the filter in each of its queries.")],
  normalization: [only(OPEN_3, "parameters")],
  "value:technique": [only(OPEN_3, "z_score", "Use `min_max` or `l2`.")],
  "query:range": [
    only(OPEN, "from include_lower", "Write `gte` or `gt`."),
    only(OPEN, "to include_upper", "Write `lte` or `lt`."),
  ],
  form: [
    only(OPEN, "zeroChildren spanWithoutPositions"),
    only(ELASTIC, "distanceByDocValues"),
    only(OPEN_3, "ranksAcrossShards collapsedHybrid leastFusedScore"),
  ],
  "query:intervals, interval rule": [only(ELASTIC, "range")],
  "interval:match, interval:all_of": [only(OPEN, "mode", "Use `ordered`.")],
  "interval:wildcard": [only(OPEN, "max_expansions")],
  "interval:regexp": [
    only(OPEN, "flags flags_value case_insensitive max_expansions"),
    only(ELASTIC, "analyzer"),
  ],
  "query:terms": [only(OPEN, "value_type", "List the values, or look them up in a document.")],
  "terms lookup": [
    only(OPEN, "store", "Leave it out, to read the values from `_source`."),
    lacking(OPEN_3, "query", "Name one document by its `id`."),
  ],
  "query:terms_set": [
    only(ELASTIC, "minimum_should_match", "Return the number from `minimum_should_match_script`."),
  ],
  "query:geo_bounding_box": [only(OPEN, "type", "Leave it out: it has no effect.")],
  "aggregation:date_histogram": [
    only(OPEN, "interval", "Write `calendar_interval` or `fixed_interval`."),
  ],
  "aggregation:tdigest, aggregation:median_absolute_deviation": [only(ELASTIC, "execution_hint")],
  "aggregation:significant_terms, aggregation:significant_text": [only(ELASTIC, "p_value")],
  "value:gap_policy": [only(ELASTIC, "keep_values", "Use `skip` or `insert_zeros`.")],
  "aggregation:filters": [
    only(ELASTIC, "keyed", "Give the filters as a list, to get a list of buckets."),
  ],
  sort: [
    only(OPEN, "nested_path nested_filter", "Write `nested`, with a `path` and a `filter`."),
    only(ELASTIC, "format", "Leave it out: a date's sort value is in milliseconds."),
  ],
  "highlight field": [lacking(ELASTIC, "encoder tags_schema", "Give it beside `fields`.")],
  "highlight, highlight field": [
    only(OPEN, "max_analyzer_offset", "Write `max_analyzed_offset`."),
    only(ELASTIC, "max_analyzed_offset", "Write `max_analyzer_offset`."),
    only(OPEN, "force_source", "Leave it out: it has no effect."),
  ],
  "fields, docvalue_fields": [
    only(ELASTIC, "include_unmapped", "Read unmapped fields from `_source`."),
  ],
  rescore: [lacking(ELASTIC, "learning_to_rank script", "Rescore with a `query`.")],
  "bulk action": [lacking(ELASTIC, "dynamic_templates require_data_stream")],
  _field_caps: [only(ELASTIC, "fields", "Give it in the URL."), only(ELASTIC, "runtime_mappings")],
};

export const IN_MAPPINGS: Differences = {
  mappings: [
    only(ELASTIC, "runtime", "Use `derived`."),
    only(OPEN, "derived", "Use `runtime`."),
    only(OPEN, "composite"),
    lacking(OPEN_3, "context_aware_grouping"),
    lacking(ALL, "_size"),
  ],
  "mappings, field:object": [lacking(ELASTIC, "subobjects")],
  "mappings, field:object, field:nested": [lacking(OPEN_3, "disable_objects")],
  _source: [
    lacking(ELASTIC, "mode"),
    only(OPEN, "recovery_source_enabled recovery_source_includes recovery_source_excludes"),
  ],
  "dynamic template": [only(ELASTIC, "runtime"), lacking(ELASTIC, "unmatch_mapping_type")],
  "field:*": [
    only(OPEN, "boost", "Boost the field in the query, as in `title^2`."),
    lacking(ELASTIC, "synthetic_source_keep"),
  ],
  [fields(`${NUMBERS} keyword boolean date ip geo_point`)]: [
    lacking(ELASTIC, "script on_script_error", "Compute the value in an ingest pipeline."),
  ],
  [fields(`${NUMBERS} keyword boolean ip geo_point`)]: [lacking(ELASTIC, "time_series_dimension")],
  [fields(`${NUMBERS} geo_point`)]: [lacking(ELASTIC, "time_series_metric")],
  [fields(`${NUMBERS} date`)]: [lacking(OPEN_3, "skip_list")],
  "field:keyword": [
    only(OPEN_3, "use_similarity", "Leave it out: a keyword is scored by how rare it is."),
  ],
  "field:geo_shape": [
    only(OPEN, "tree tree_levels strategy precision distance_error_pct points_only"),
  ],
  "field:wildcard": [only(OPEN, "normalizer doc_values")],
  "field:version": [only(OPEN_3, "index doc_values store")],
  "field:text": [lacking(ELASTIC, "doc_values")],
  [fields("integer_range long_range float_range double_range date_range ip_range")]: [
    only(OPEN, "ignore_malformed"),
  ],
  "field:rank_feature": [only(ELASTIC, "null_value")],
  "field:boolean": [lacking(ELASTIC, "ignore_malformed")],
  "field:date, field:date_nanos": [
    only(OPEN, "print_format", "Dates are printed in the first of `format`."),
  ],
  "analysis component": [lacking(ELASTIC, "synonyms_set")],
  "create index": [only(OPEN, "context")],

  // A name that ends in `.*` stands for all below it.
  setting: [
    lacking(ELASTIC, "mapping.ignore_above", "Set `ignore_above` on each field."),
    lacking(ELASTIC, "mapping.source.mode"),
    lacking(
      ELASTIC,
      `dense_vector.* dimensions disable_sequence_numbers downsample.* logsdb.* look_ahead_time
      look_back_time mapping.array_objects.limit mapping.doc_values.* mapping.dynamic_strings.*
      mapping.field_name_length.ignore_dynamic_beyond_limit
      mapping.flattened.* mapping.index_disabled_by_default mapping.nested_parents.limit
      mapping.semantic_text.* mapping.synthetic_id mapping.synthetic_source.*
      mapping.synthetic_source_keep mapping.total_fields.ignore_dynamic_beyond_limit
      mapping.use_columnar_id_mode_by_default mapping.use_doc_values_skipper
      mode routing_path seq_no.* slice.* synthetic_id.* time_series.*
      highlight.weight_matches_mode.enabled`,
    ),
    inert(
      ELASTIC,
      `bloom_filter_for_id_field.enabled fast_refresh mapping.dimension_fields.limit
      recovery.use_synthetic_source`,
    ),
    inert(ELASTIC, "lifecycle.*", "Use a policy of Index State Management."),
    inert(ALL, "flush_after_merge force_memory_term_dictionary optimize_auto_generated_id"),
    inert(OPEN, "check_pending_flush.enabled optimize_doc_id_lookup.* unreferenced_file_cleanup.*"),
    inert(
      OPEN_3,
      `aggregation.streaming.* auto_expand_search_replicas auto_force_merge.enabled
      periodic_flush_interval search.star_tree_index.enabled segment_replication.*`,
    ),
    lacking(OPEN_3, "blocks.search_only context_aware.* ingestion_source.*"),
    lacking(OPEN, "number_of_search_replicas"),
    only(ELASTIC, "mapping.exclude_source_vectors", "Name them in `_source.excludes`."),
    only(OPEN_3, "knn.derived_source.enabled derived_source.*"),
    inert(OPEN_2, "knn.space_type knn.algo_param.m knn.algo_param.ef_construction"),
    only(
      OPEN,
      "knn knn.algo_param.ef_search knn.*",
      "Leave it out: a `dense_vector` needs no setting.",
    ),
    only(OPEN, "plugins.*", "For Index State Management, use `lifecycle.name`."),
    only(
      OPEN,
      `append_only.enabled codec.compression_level composite_index composite_index.*
      max_slices_per_pit merge_on_flush.* query.derived_field.enabled query.max_nested_depth
      remote_store.* replication.type search.concurrent_segment_search.* search.default_pipeline
      search.throttled use_compound_file`,
    ),
  ],

  // Values, where a key's are not the same everywhere.
  "value:dynamic": [
    only(ELASTIC, "runtime", "Use `false`, and define `derived` fields."),
    only(OPEN, "strict_allow_templates", "Use `strict`, and map each field."),
    only(OPEN_3, "false_allow_templates", "Use `false`, and map each field."),
  ],
  "value:rewrite": [only(ELASTIC, "constant_score_blended", "Write `constant_score`.")],
  "value:numeric_type": [only(OPEN_2, "unsigned_long")],
  "value:sort": [only(NEWER, "_shard_doc")],
  "value:format": [only(OPEN, "use_field_mapping")],
  "value:order": [only(OPEN, "_term _time", "Write `_key`.")],
};
