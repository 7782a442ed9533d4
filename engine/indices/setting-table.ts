export interface SettingDefinition {
  /** One line, shown in completion. */
  readonly help: string;
  readonly fallback: number | boolean | string | readonly string[];
  /** The range of a whole number. */
  readonly range?: readonly [number, number];
  /** Whether it is fixed while the index is open. */
  readonly isStatic?: boolean;
}

/** The real server's limit on the shards of one index. */
export const MAX_SHARDS = 1024;

function whole(fallback: number, minimum: number, help: string): SettingDefinition {
  return { help, fallback, range: [minimum, 2 ** 31 - 1] };
}

function plain(fallback: SettingDefinition["fallback"], help: string): SettingDefinition {
  return { help, fallback };
}

function fixed(setting: SettingDefinition): SettingDefinition {
  return { ...setting, isStatic: true };
}

/** By name, without `index.`. Those under `analysis.` and `similarity.` are read elsewhere. */
export const INDEX_SETTINGS: ReadonlyMap<string, SettingDefinition> = new Map(
  Object.entries({
    number_of_shards: fixed({
      ...whole(1, 1, "How many parts the index has. Each scores by its own statistics."),
      range: [1, MAX_SHARDS],
    }),
    number_of_routing_shards: fixed(whole(1, 1, "The size of the space that ids are hashed into.")),
    routing_partition_size: fixed(whole(1, 1, "How many shards one routing value may lead to.")),
    number_of_replicas: whole(1, 0, "Copies of each shard. It changes no answer here."),
    refresh_interval: plain("1s", "How soon writes are searchable. Here they are at once."),
    default_pipeline: plain("_none", "The ingest pipeline for writes that name none."),
    final_pipeline: plain("_none", "An ingest pipeline that runs last, on every write."),
    hidden: plain(false, "Leave the index out of wildcard patterns."),
    max_result_window: whole(10_000, 1, "The most that `from` + `size` may be."),
    max_inner_result_window: whole(100, 1, "The same, for `inner_hits` and `top_hits`."),
    max_rescore_window: whole(10_000, 1, "The largest `window_size` of a rescore."),
    max_docvalue_fields_search: whole(100, 0, "The most `docvalue_fields` in a search."),
    max_script_fields: whole(32, 0, "The most `script_fields` in a search."),
    max_ngram_diff: whole(1, 0, "The most that `max_gram` may exceed `min_gram`."),
    max_shingle_diff: whole(3, 0, "The most that the largest shingle may exceed the smallest."),
    max_terms_count: whole(65_536, 1, "The most terms in a `terms` query."),
    max_regex_length: whole(1000, 1, "The longest regular expression in a query."),
    max_slices_per_scroll: whole(1024, 1, "The most slices of a scroll."),
    max_adjacency_matrix_filters: whole(100, 2, "The most filters in an `adjacency_matrix`."),
    "analyze.max_token_count": whole(10_000, 1, "The most tokens that `_analyze` may give."),
    "highlight.max_analyzed_offset": whole(1_000_000, 1, "The longest text to highlight."),
    "query.default_field": plain(["*"], "The fields that a query searches if it names none."),
    "query.max_nested_depth": whole(2 ** 31 - 1, 1, "How deep `nested` queries may go."),
    "mapping.total_fields.limit": whole(1000, 0, "The most fields and objects in the mapping."),
    "mapping.depth.limit": whole(20, 1, "How deep objects may be nested."),
    "mapping.nested_fields.limit": whole(50, 0, "The most `nested` fields in the mapping."),
    "mapping.nested_objects.limit": whole(10_000, 0, "The most nested objects in a document."),
    "mapping.field_name_length.limit": whole(2 ** 31 - 1, 1, "The longest name of a field."),
    "derived_source.enabled": fixed(
      plain(false, "Keep no `_source`, and rebuild it from the fields."),
    ),
    "derived_source.translog.enabled": fixed(plain(true, "Rebuild it for a realtime get too.")),
    "mapping.coerce": fixed(plain(true, "The default of each numeric field's `coerce`.")),
    "mapping.ignore_malformed": fixed(plain(false, "The default of `ignore_malformed`.")),
    "percolator.map_unmapped_fields_as_text": plain(
      false,
      "Let stored queries take unmapped fields as text.",
    ),
    "mapping.exclude_source_vectors": fixed(
      plain(true, "Leave vectors out of `_source` unless asked."),
    ),
    knn: fixed(plain(false, "Let the `knn` query search the index's `knn_vector` fields.")),
    "knn.algo_param.ef_search": whole(100, 2, "How many candidates a real `knn` search weighs."),
    "knn.derived_source.enabled": fixed(
      plain(true, "Rebuild vectors in `_source` from the index."),
    ),
    "search.default_pipeline": plain("_none", "The search pipeline of a search that names none."),
    "sort.field": fixed(plain([], "The fields that documents are kept in the order of.")),
    "sort.order": fixed(plain([], "`asc` or `desc`, for each of `sort.field`.")),
    "sort.mode": fixed(plain([], "`min` or `max`: which of several values counts, for each.")),
    "sort.missing": fixed(plain([], "`_last` or `_first`, for each of `sort.field`.")),
    "blocks.read_only": plain(false, "Refuse every change, and deleting the index."),
    "blocks.read_only_allow_delete": plain(false, "Refuse every change but deleting the index."),
    "blocks.read": plain(false, "Refuse to search or get documents."),
    "blocks.write": plain(false, "Refuse to write or delete documents."),
  }),
);

/** Real settings about disks, nodes and logs. They are kept, and can change no answer. */
export const INERT_SETTING =
  /^(auto_expand_replicas|codec(\.compression_level)?|compound_format|priority|replication\.type|knn\.(advanced|disk|faiss|remote_index_build)\..+|knn\.memory_optimized_search|max_refresh_listeners|max_slices_per_pit|load_fixed_bitset_filters_eagerly|use_compound_file|search\.idle\.after|fielddata\.cache|warmer\.enabled|queries\.cache\.enabled|requests\.cache\.enable|write\.wait_for_active_shards|shard\.check_on_startup|unassigned\.node_left\.delayed_timeout|(allocation|merge|merge_on_flush|routing\.allocation|routing\.rebalance|soft_deletes|store|translog|(search|indexing)\.slowlog)\..+)$/;

/** Real settings that would change answers, and that Scorebook lacks. */
export const LACKING_SETTING =
  /^(blocks\.metadata|gc_deletes|query_string\.lenient|query\.(parse\.allow_unmapped_fields|derived_field\.enabled)|search\.(throttled|concurrent.*)|append_only\.enabled|composite_index.*|(plugins|remote_store)\..+)$/;

/** The server sets these itself. */
export const PRIVATE_SETTING =
  /^(uuid|provided_name|verified_(before_close|read_only)|resize\..+|version\..+)$/;
