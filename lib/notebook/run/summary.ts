import { type CellRun, isRefusal } from "./cell-run";
import { totalHitsText } from "../../answers/kind";
import { at } from "../../answers/members";
import { answerJson } from "../../answers/read";
import { counted } from "../../text/wording";

const STATUS_NAMES: ReadonlyMap<number, string> = new Map([
  [200, "OK"],
  [201, "Created"],
  [400, "Bad Request"],
  [401, "Unauthorized"],
  [403, "Forbidden"],
  [404, "Not Found"],
  [405, "Method Not Allowed"],
  [409, "Conflict"],
  [413, "Too Large"],
  [429, "Too Many Requests"],
  [500, "Server Error"],
  [501, "Not Implemented"],
  [502, "Bad Gateway"],
  [503, "Unavailable"],
]);

export function statusName(status: number): string {
  return `${status} ${STATUS_NAMES.get(status) ?? ""}`.trim();
}

/** Such as "200 OK · 3 hits" or "4 requests, 1 refused". The run must have an exchange. */
export function runSummary({ exchanges }: CellRun): string {
  const { answer } = exchanges[exchanges.length - 1];
  const refused = exchanges.filter((exchange) => isRefusal(exchange.answer)).length;
  const several = counted(exchanges.length, "request") + (refused ? `, ${refused} refused` : "");
  const json = answerJson(answer);
  return [
    exchanges.length > 1 ? several : statusName(answer.status),
    totalHitsText(at(json, "response") ?? json),
    at(json, "errors") === true && "some failed",
  ]
    .filter(Boolean)
    .join(" · ");
}
