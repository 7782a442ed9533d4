import type { ClusterQuirks } from "../../conventions/cluster";

export const CLUSTER: ClusterQuirks = {
  datesTemplates: true,
  refusesHiddenTemplates: true,
  namesTimestampField: false,
  datesBackingIndices: true,
  missesDataStreams: true,
  describesIndexModes: true,
  verifiesBlocks: true,
  namesResizeSource: false,
  rollsOverLazily: true,
  leaderName: "master",
  nodeRoles: {
    data: "d",
    data_cold: "c",
    data_content: "s",
    data_frozen: "f",
    data_hot: "h",
    data_warm: "w",
    ingest: "i",
    master: "m",
    ml: "l",
    remote_cluster_client: "r",
    transform: "t",
  },
  numbersShardsAcrossIndices: true,
  pagesByDocumentNumber: true,
};
