import { JsonObject } from "@/engine/json";
import { type CellBlock, compareWithExpected, describeDifference } from "../file";
import { answersDescribed } from "../file/expected";
import { type CellRun, type Exchange, isRefusal } from "../run";
import { isMeantToFail } from "../file/notebook";
import { jsonOrNothing } from "../../answers/read";

export interface Verdict {
  /** By request: why it counts as a failure, if it does. */
  readonly failures: readonly (string | undefined)[];
  /** What is wrong with the cell as a whole: its syntax, or how its answer differs. */
  readonly faults: readonly string[];
}

/** Judges a run by what its author expected. A failure that the page foretells is no failure. */
export function judgeCell(cell: CellBlock, { cell: { problems }, exchanges }: CellRun): Verdict {
  if (problems.length > 0) {
    return { failures: [], faults: problems.map(({ message, hint }) => `${message}. ${hint}`) };
  }
  const { expected } = cell;
  const bodies = exchanges.map(({ answer }) => answer.body);
  const faults =
    expected === undefined ? [] : compareWithExpected(expected, bodies).map(describeDifference);
  const failures = exchanges.map(failureOf);
  if (isMeantToFail(cell)) {
    if (!exchanges.some(({ answer }, at) => failures[at] || answer.status >= 400)) {
      faults.push("expected a request to fail, but none did");
    }
    return { failures: [], faults };
  }
  const isForetold =
    expected !== undefined && faults.length === 0 && /"(?:errors?|status)"/.test(expected);
  const firstForetold = failures.length - (isForetold ? answersDescribed(expected) : 0);
  return { failures: failures.slice(0, firstForetold), faults };
}

function failureOf({ answer }: Exchange): string | undefined {
  const hasFailedItems = /"errors" ?: ?true/.test(answer.body.slice(0, 100));
  if (!isRefusal(answer) && !hasFailedItems) return undefined;
  const body = jsonOrNothing(answer.body);
  if (!(body instanceof JsonObject)) return answer.body.slice(0, 200) || "the request was refused";
  const items = body.get("items");
  if (!Array.isArray(items)) return isRefusal(answer) ? describeError(body) : undefined;
  const failed = items
    .flatMap((item) => (item instanceof JsonObject ? [...item.values()] : []))
    .filter((item): item is JsonObject => item instanceof JsonObject && item.has("error"));
  if (failed.length === 0) return undefined;
  return `${failed.length} of ${items.length} items failed, the first with ${describeError(failed[0])}`;
}

function describeError(holder: JsonObject): string {
  const error = holder.get("error");
  if (!(error instanceof JsonObject)) return String(error ?? "the request was refused");
  const causes = error.get("root_cause");
  const cause = Array.isArray(causes) && causes[0] instanceof JsonObject ? causes[0] : error;
  const hint = cause.get("hint") ?? error.get("hint");
  return `${cause.get("type")}: ${cause.get("reason")}${hint ? ` (${hint})` : ""}`;
}
