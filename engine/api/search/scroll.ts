import { badRequest, Fault } from "../../errors";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters } from "../../parameters";
import { duration, parseDuration } from "../../dates/durations";
import { clearScrolls, continueScroll } from "../../search/scroll";
import type { ApiRequest, Route } from "../route";

const PATHS = ["/_search/scroll", "/_search/scroll/{scroll_id}"];
const READING = { owner: "scroll", errorType: Fault.badArgument };

const NEXT_PAGE = {
  scroll_id: optional(kinds.string, "The `_scroll_id` of the last answer."),
  scroll: optional(duration, "How much longer to keep the scroll."),
};
const CLEARING = {
  scroll_id: optional(kinds.oneOrMany(kinds.string), "The scrolls to close, or `_all`."),
};

function idInUrl({ path, url }: ApiRequest): string | undefined {
  return path.scroll_id ?? url.string("scroll_id");
}

function missingId(): Error {
  return badRequest(Fault.invalidRequest, "This request needs a [scroll_id]");
}

export const scrollRoute: Route = {
  methods: ["GET", "POST"],
  paths: PATHS,
  help: "Returns the next page of a search that was started with `?scroll=`.",
  parameters: ["scroll", "scroll_id", "rest_total_hits_as_int"],
  handle(request) {
    const values = readParameters(request.json() ?? new JsonObject(), NEXT_PAGE, READING);
    const id = values.scroll_id ?? idInUrl(request);
    if (id === undefined) throw missingId();
    const inUrl = request.url.string("scroll");
    const keepAlive =
      values.scroll ?? (inUrl === undefined ? undefined : parseDuration(inUrl, "scroll"));
    const style = { isTotalAnInteger: request.url.boolean("rest_total_hits_as_int") };
    const answer = continueScroll(request, id, keepAlive, style);
    return { body: { _scroll_id: id, took: request.took(), ...answer } };
  },
};

export const clearScrollRoute: Route = {
  methods: ["DELETE"],
  paths: PATHS,
  help: "Closes scrolls before their time runs out.",
  parameters: ["scroll_id"],
  handle(request) {
    const values = readParameters(request.json() ?? new JsonObject(), CLEARING, READING);
    const ids = values.scroll_id ?? idInUrl(request)?.split(",") ?? [];
    if (ids.length === 0) throw missingId();
    const isAll = ids.length === 1 && ids[0] === "_all";
    const freed = clearScrolls(request, isAll ? undefined : ids);
    return { status: freed > 0 ? 200 : 404, body: { succeeded: true, num_freed: freed } };
  },
};
