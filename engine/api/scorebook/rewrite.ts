import { kinds, optional, readParameters, required } from "../../parameters";
import { modernize } from "../old-syntax";
import type { Route } from "../route";

const PARAMETERS = {
  method: required(kinds.string, "The request's method."),
  path: required(kinds.string, "Its path, with any query string."),
  body: optional(kinds.string, "Its body, as a string.", ""),
};

export const rewriteRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scorebook/rewrite"],
  help: "Gives the modern form of a 1.x to 6.x request, with a note for each change. Runs nothing.",
  async handle(request) {
    const given = readParameters(request.json(), PARAMETERS, { owner: "rewrite" });
    const old = { ...given, method: given.method.toUpperCase() };
    const { method, path, body, notes } = (await modernize(old, request.catalog)) ?? {
      ...old,
      notes: [],
    };
    return { body: { method, path, body, notes } };
  },
};
