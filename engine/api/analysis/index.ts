import type { Route } from "../route";

export const analysisRoutes: readonly Route[] = [
  {
    methods: ["GET", "POST"],
    paths: ["/_analyze", "/{index}/_analyze"],
    help: "Shows the tokens that an analyzer makes of a text.",
    handle: async (request) => (await import("./analyze")).analyze(request),
  },
];
