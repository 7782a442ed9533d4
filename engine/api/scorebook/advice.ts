import { parsingError } from "../../errors";
import { JsonObject } from "../../json";
import type { ApiReply, Route } from "../route";

export const adviceRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scorebook/advice", "/{index}/_scorebook/advice"],
  help: "Points out likely mistakes in a search's query, with fixes. Runs nothing.",
  isModernOnly: true,
  async handle({ json, path, catalog, syntax }): Promise<ApiReply> {
    const { advise } = await import("../../insight/advice");
    const body = json();
    if (!(body instanceof JsonObject)) throw parsingError("[advice] needs the body of a search");
    const indices = catalog.resolve(path.index, { ignoreUnavailable: true, allowNoIndices: true });
    // A point in time has its own indices, which advice must not open.
    const mappings = (body.has("pit") ? [] : indices).map(({ index }) => index.mapping);
    return { body: { advice: advise(body, syntax, mappings) } };
  },
};
