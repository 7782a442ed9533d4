import type { Route } from "../route";

export const CLUSTER_NAME = "scorebook";

export const info: Route = {
  methods: ["GET", "HEAD"],
  paths: ["/"],
  help: "Names the server, and the version whose answers it gives.",
  handle: () => ({
    body: {
      name: CLUSTER_NAME,
      cluster_name: CLUSTER_NAME,
      cluster_uuid: "_na_",
      // Clients choose their dialect by these.
      version: {
        distribution: "opensearch",
        number: "2.19.6",
        build_type: "scorebook",
        build_snapshot: false,
        lucene_version: "9.12.3",
        minimum_wire_compatibility_version: "7.10.0",
        minimum_index_compatibility_version: "7.0.0",
      },
      tagline: "Scorebook: the answers of OpenSearch 2.19, with no cluster",
    },
  }),
};
