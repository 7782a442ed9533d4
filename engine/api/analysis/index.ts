import type { Route } from "../route";

export const analysisRoutes: readonly Route[] = [
  {
    methods: ["GET", "POST"],
    paths: ["/_analyze", "/{index}/_analyze"],
    help: "Shows the tokens that an analyzer makes of a text.",
    handle: async (request) => (await import("./analyze")).analyze(request),
  },
];

export const stagesRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scorebook/stages", "/{index}/_scorebook/stages"],
  help: "Like `_analyze` with `explain`, but also shows each stage of a built-in analyzer.",
  handle: async (request) => (await import("./analyze")).analyze(request, true),
};
