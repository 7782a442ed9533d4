import type { ClusterQuirks } from "../../conventions/cluster";

export const INHERITED_CLUSTER: ClusterQuirks = {
  datesTemplates: false,
  refusesHiddenTemplates: false,
  namesTimestampField: true,
  datesBackingIndices: false,
  missesDataStreams: false,
  describesIndexModes: false,
  verifiesBlocks: false,
  namesResizeSource: true,
  rollsOverLazily: false,
  rollsAliasFilters: true,
  leaderName: "cluster_manager",
  nodeRoles: { cluster_manager: "m", data: "d", ingest: "i", remote_cluster_client: "r" },
  numbersShardsAcrossIndices: false,
  dealsScrollSlices: true,
  mergesLegacyDeeply: true,
  skipsClosedCapabilities: true,
  pagesByDocumentNumber: false,
};
