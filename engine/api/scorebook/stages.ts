import type { Route } from "../route";

export const stagesRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scorebook/stages", "/{index}/_scorebook/stages"],
  help: "Like `_analyze` with `explain`, but also shows each stage of a built-in analyzer.",
  handle: async (request) => (await import("../analysis/analyze")).analyze(request, true),
};
