import { modernAddress, Notes } from "../../old-syntax";
import { kinds, optional, readParameters, required } from "../../parameters";
import type { Route } from "../route";
import { facetFields } from "../search/facet-fields";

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
    const { rewriteBody } = await import("../../insight/rewrite");
    await request.loadPartsFor(given.body);
    const notes = new Notes();
    const old = { ...given, method: given.method.toUpperCase() };
    const modern = modernAddress(old, notes);
    const syntax = { ...request.syntax, oldSyntax: notes };
    const body = rewriteBody(modern, syntax, (indices) => facetFields(request.catalog, indices));
    return { body: { method: modern.method, path: modern.path, body, notes: notes.list() } };
  },
};
