// The APIs and URL parameters that not every server has.
import { ALL, type Differences, ELASTIC, inert, lacking, only, OPEN, OPEN_2 } from "./difference";

const urls = (paths: string): string => paths.replace(/\S+/g, "url:$&").replaceAll(" ", ", ");

const WRITES = "/{index}/_doc/{id} /{index}/_doc /{index}/_create/{id} /_bulk";
const READS = "/{index}/_doc/{id} /_mget /_search";
const UPDATE = "/{index}/_update/{id}";
const EXPLAIN = "/{index}/_explain/{id}";

export const IN_ADDRESSES: Differences = {
  // The part of a path that names an API.
  api: [
    lacking(
      ALL,
      `_cache _cat _cluster _dangling _data_stream
      _field_caps _flush _forcemerge _ingest _nodes _recovery
      _reindex _remote _resolve _rethrottle _script_context _script_language
      _search_shards _segments _shard_stores _snapshot _stats _tasks`,
    ),
    only(ELASTIC, "_pit", "Use `_search/point_in_time`."),
    lacking(ELASTIC, "_query _eql", "The nearest is `_plugins/_ppl`."),
    lacking(ELASTIC, "_sql", "Use `_plugins/_sql`."),
    lacking(ELASTIC, "_security", "Use `_plugins/_security`."),
    lacking(ELASTIC, "_async_search", "Use `_plugins/_asynchronous_search`."),
    lacking(ELASTIC, "_ilm _lifecycle", "Use `_plugins/_ism`."),
    lacking(ELASTIC, "_inference _ml", "Use `_plugins/_ml`."),
    lacking(ELASTIC, "_transform", "Use `_plugins/_transform`."),
    lacking(ELASTIC, "_watcher", "Use `_plugins/_alerting`."),
    lacking(ELASTIC, "_synonyms", "List the synonyms in the token filter."),
    only(ELASTIC, "_terms_enum", "Use a `terms` aggregation with `include`."),
    lacking(ELASTIC, "_reload_search_analyzers", "Use `_plugins/_refresh_search_analyzers`."),
    lacking(
      ELASTIC,
      `_application _autoscaling _capabilities _ccr _connector _create_from _disk_usage _downsample
      _enrich _features _field_usage_stats _fleet _graph _health_report _info _internal _license
      _logstash _migration _monitoring _mvt _profiling _query_rules _rollup _rollup_search
      _searchable_snapshots _slm _ssl _streams _text_structure _xpack`,
    ),
    only(OPEN, "point_in_time", "Use `_pit`."),
    lacking(OPEN, "pipeline", "Retrievers combine and rerank results."),
    lacking(
      OPEN,
      "_plugins _opendistro",
      "Its counterparts are `_sql`, `_security`, `_ilm`, `_ml`.",
    ),
    lacking(OPEN, "_list", "Use `_cat`."),
    lacking(OPEN, "_insights _ltr _remotestore _upgrade _wlm"),
  ],
  "url:*": [only(OPEN, "cluster_manager_timeout", "Write `master_timeout`.")],
  [urls("/_search /_search/template /_msearch /_msearch/template")]: [
    only(OPEN, "search_pipeline verbose_pipeline", "Retrievers combine and rerank results."),
    only(OPEN, "cancel_after_time_interval", "The nearest is `timeout`."),
    only(OPEN, "phase_took", "The nearest is `profile`."),
  ],
  "url:/_search": [inert(ELASTIC, "min_compatible_shard_node")],
  "url:/_msearch": [lacking(ELASTIC, "include_named_queries_score")],
  "url:/_validate/query": [inert(ELASTIC, "routing")],
  [urls(WRITES)]: [lacking(ELASTIC, "require_data_stream")],
  [urls(`${WRITES} ${UPDATE}`)]: [inert(ELASTIC, "include_source_on_error")],
  [urls(READS)]: [lacking(ELASTIC, "force_synthetic_source")],
  [urls(`${READS} ${UPDATE} ${EXPLAIN} /{index}/_source/{id} /_bulk`)]: [
    only(ELASTIC, "_source_exclude_vectors", "Name them in `_source_excludes`."),
  ],
  "url:/_bulk": [lacking(ELASTIC, "list_executed_pipelines"), only(OPEN_2, "batch_size")],
  "url:/{index}": [lacking(ELASTIC, "features")],
  "url:/_alias, url:/_cat/aliases": [only(OPEN, "local", "Leave it out.")],
  "url:/{index}/_rollover": [lacking(ELASTIC, "lazy")],
  [urls(
    "/_component_template /_index_template/_simulate /_index_template/_simulate_index/{index}",
  )]: [lacking(ELASTIC, "include_defaults")],
  "index template": [
    only(ELASTIC, "allow_auto_create ignore_missing_component_templates deprecated"),
    lacking(OPEN, "context"),
  ],
  "component template": [only(ELASTIC, "deprecated")],
  "template body": [lacking(ELASTIC, "lifecycle data_stream_options")],
  data_stream: [
    only(ELASTIC, "hidden allow_custom_routing"),
    only(OPEN, "timestamp_field", "The time of a document is always in `@timestamp`."),
  ],
  conditions: [
    only(
      ELASTIC,
      `max_primary_shard_size max_primary_shard_docs min_age min_docs min_size min_primary_shard_size
      min_primary_shard_docs`,
    ),
  ],
  resize: [lacking(ELASTIC, "max_primary_shard_size"), lacking(OPEN, "max_shard_size")],
  "url:/_settings": [only(ELASTIC, "reopen", "Close the index first.")],
  "url:/_field_caps": [only(ELASTIC, "filters types include_empty_fields")],
  "url:/_forcemerge": [only(OPEN, "primary_only"), lacking(ALL, "wait_for_completion")],
  "url:/_cluster/health": [lacking(OPEN, "awareness_attribute ensure_node_weighed_in")],
  [urls("/_cat/indices /_cat/aliases")]: [
    inert(ALL, "time master_timeout include_unloaded_segments"),
  ],
};
