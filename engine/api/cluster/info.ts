import type { Route } from "../route";

export const CLUSTER_NAME = "scorebook";

export const info: Route = {
  methods: ["GET", "HEAD"],
  paths: ["/"],
  help: "Names the server, and the version whose answers it gives.",
  handle: ({ dialect }) => ({
    body: {
      name: CLUSTER_NAME,
      cluster_name: CLUSTER_NAME,
      cluster_uuid: "_na_",
      version: dialect.version,
      tagline: `Scorebook: the answers of ${dialect.title}, with no cluster`,
    },
  }),
};
