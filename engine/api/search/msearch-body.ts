import { badRequest, didYouMean, Fault, illegalArgument } from "../../errors";
import { type Json, JsonObject, parseJson } from "../../json";
import type { ApiRequest } from "../route";
import { UrlParameters } from "../url-parameters";
import { checkTuning, isDfsSearch } from "./search-options";

/** One search of several. */
export interface MultiSearchItem {
  /** Its own index expression, or else that of the path. */
  readonly index: string | undefined;
  /** The request's URL parameters, with those of its header line over them. */
  readonly url: UrlParameters;
  readonly body: Json;
}

const HEADER_KEYS = [
  ...["index", "indices", "search_type", "routing", "preference", "request_cache"],
  ...["expand_wildcards", "ignore_unavailable", "allow_no_indices", "ignore_throttled"],
  ...["allow_partial_search_results", "ccs_minimize_roundtrips", "cancel_after_time_interval"],
];

/** Reads pairs of lines: a header, which may be empty, and a body. Throws if there is no pair. */
export function readMultiSearch(request: ApiRequest): MultiSearchItem[] {
  const { text } = request;
  if (text === "")
    throw badRequest(
      Fault.unreadable,
      "This API needs a body: a header and a search on each two lines",
    );
  checkTuning(request.url);
  if (!text.endsWith("\n")) {
    throw illegalArgument("The last line must end with a line break", {
      place: { offset: text.length - 1 },
    });
  }
  const items: MultiSearchItem[] = [];
  let start = text.startsWith("\n") ? 1 : 0;
  for (;;) {
    const middle = text.indexOf("\n", start);
    if (middle < 0) break;
    const header = readHeader(
      /\S/.test(text.slice(start, middle)) ? parseJson(text, start, middle) : new JsonObject(),
      request,
    );
    const end = text.indexOf("\n", middle + 1);
    if (end < 0) break;
    items.push({ ...header, body: parseJson(text, middle + 1, end) });
    start = end + 1;
  }
  if (items.length > 0) return items;
  throw badRequest(Fault.invalidRequest, "The body holds no search");
}

function readHeader(line: Json, request: ApiRequest): Omit<MultiSearchItem, "body"> {
  const header = request.oldSyntax?.dropType(line, "type") ?? line;
  if (!(header instanceof JsonObject))
    throw illegalArgument("The header of a search must be an object");
  const values = new URLSearchParams();
  for (const name of request.url.names()) values.set(name, request.url.string(name)!);
  for (const [key, value] of header) {
    if (!HEADER_KEYS.includes(key)) {
      throw illegalArgument(`The header of a search has no key [${key}]`, {
        place: { object: header, key },
        hint:
          didYouMean(key, HEADER_KEYS) ??
          "Each search takes two lines: a header, such as {}, and then its body.",
      });
    }
    if (value !== null) values.set(key === "indices" ? "index" : key, String(value));
  }
  const url = new UrlParameters(values.toString());
  isDfsSearch(url.string("search_type"));
  return { index: url.string("index") ?? request.path.index, url };
}
