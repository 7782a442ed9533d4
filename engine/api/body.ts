import { EngineError, Fault, parsingError } from "../errors";
import { findBracketFault, type Json, JsonScanner } from "../json";
import type { Route } from "./route";

// The real server parses as it reads, so broken JSON takes the error type of whichever parser met
// it. Its table-driven parsers claim every fault in an object or list below them.
const TABLE_DRIVEN = Fault.badMember;
const TABLE_DRIVEN_APIS = new Set(["_update", "_analyze", "_aliases", "_rank_eval"]);
const TABLE_DRIVEN_KEYS = new Set(["bool", "highlight", "collapse", "rescore", "inner_hits"]);
const AGGREGATIONS = new Set(["aggs", "aggregations"]);
const HAND_PARSED_AGGREGATIONS = new Set([
  ...AGGREGATIONS,
  "filter",
  "filters",
  "top_hits",
  "meta",
]);
const TYPE_FOR_WHOLE_API: ReadonlyMap<string, string> = new Map([
  ["", Fault.unreadable],
  ["_mapping", Fault.unreadable],
  ["_count", Fault.malformed],
  ["_explain", Fault.malformed],
]);

/** A request's JSON body, or `undefined` if it is blank. */
export function parseBody(text: string, route: Route): Json | undefined {
  if (!/\S/.test(text)) return undefined;
  try {
    return readBody(text, route);
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const fault = findBracketFault(text);
    if (!fault) throw error;
    const details = { ...error.details, hint: fault.hint, place: { offset: fault.offset } };
    throw new EngineError(error.status, error.fault, error.message, details);
  }
}

function readBody(text: string, route: Route): Json {
  const scanner = new JsonScanner(text);
  try {
    const value = scanner.readValue();
    if (scanner.peek() === -1) return value;
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    throw error.as(errorType(route, scanner.openKeys) ?? error.fault);
  }
  if (text[scanner.offset] !== "{") throw scanner.expected("the end of the JSON");
  throw parsingError("The body holds a second object after the first", {
    place: { offset: scanner.offset },
    hint: "Only `_bulk` and `_msearch` take several. Start a new request with its method and path.",
  });
}

function errorType(route: Route, openKeys: readonly string[]): string | undefined {
  const api = /(?<=\/)_\w+/.exec(route.paths[0])?.[0] ?? "";
  if (TYPE_FOR_WHOLE_API.has(api)) return TYPE_FOR_WHOLE_API.get(api);
  if (TABLE_DRIVEN_APIS.has(api)) return openKeys.length > 0 ? TABLE_DRIVEN : undefined;
  if (api !== "_search") return undefined;
  const above = openKeys.slice(0, -1);
  if (above.includes("ids")) return Fault.malformed;
  const isTableDriven = (key: string, at: number): boolean =>
    TABLE_DRIVEN_KEYS.has(key) ||
    (AGGREGATIONS.has(above[at - 2]) && !HAND_PARSED_AGGREGATIONS.has(key));
  return above.some(isTableDriven) ? TABLE_DRIVEN : undefined;
}
