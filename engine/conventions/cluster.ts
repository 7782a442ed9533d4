/** Where servers differ in the upkeep of indices, and in what they tell of themselves. */
export interface ClusterQuirks {
  /** Whether templates say when they were made and changed, and always list `composed_of`. */
  readonly datesTemplates: boolean;
  /** Whether a legacy template that a composable one would hide is refused, or only warned of. */
  readonly refusesHiddenTemplates: boolean;
  /** Whether a data stream may name its time field, or else may be hidden and take routing. */
  readonly namesTimestampField: boolean;
  /** Whether a backing index has the day in its name, lies in the hot tier, and can be simulated. */
  readonly datesBackingIndices: boolean;
  /** Whether deleting or rolling over a data stream that is not there is a 404. */
  readonly missesDataStreams: boolean;
  /** Whether an index's mode and state are told, and `_resolve` refuses a name that nothing has. */
  readonly describesIndexModes: boolean;
  /** Whether a block on writes leaves `verified_read_only` in the settings. */
  readonly verifiesBlocks: boolean;
  /** Whether a cloned, split or shrunk index names its source in its settings. */
  readonly namesResizeSource: boolean;
  /** Whether a rollover says `lazy`. */
  readonly rollsOverLazily: boolean;
  /** Whether an alias keeps its filter and routing on the index that it rolls over to. */
  readonly rollsAliasFilters: boolean;
  /** What the elected node is called. */
  readonly leaderName: "master" | "cluster_manager";
  /** A node's roles, each with its letter in `_cat/nodes`. */
  readonly nodeRoles: Readonly<Record<string, string>>;
  /** Whether slices and `_shard_doc` number all the shards of a search, or those of each index. */
  readonly numbersShardsAcrossIndices: boolean;
  /** Whether a scroll's slices take whole shards where they can, or each a part of every shard. */
  readonly dealsScrollSlices: boolean;
  /** Whether legacy templates merge inside a field and join their dynamic templates, or the higher one's win whole. */
  readonly mergesLegacyDeeply: boolean;
  /** Whether `_field_caps` passes over a closed index that is named, rather than refusing it. */
  readonly skipsClosedCapabilities: boolean;
  /** Whether a point in time breaks ties, and slices, by document number. */
  readonly pagesByDocumentNumber: boolean;
}
