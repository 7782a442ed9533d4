import type { Json } from "@/engine/json/value";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { jsonOrNothing } from "./read";
import { readError, type Refusal } from "./refusal";
import { counted, formatNumber } from "../text/wording";

const ACTIONS = ["index", "create", "update", "delete"];
/** More failures than this are counted, and left to the JSON. */
const MAX_LISTED_FAILURES = 50;

export interface BulkFailure {
  readonly action: string;
  readonly id?: string;
  /** The line of the body, from 1, that holds its document or else its action. */
  readonly line: number;
  readonly refusal: Refusal;
}

export interface Bulk {
  /** Such as "11 created, 1 failed". */
  readonly summary: string;
  readonly failed: number;
  readonly failures: readonly BulkFailure[];
}

const read = new WeakMap<readonly Json[], Bulk>();

/** Read once, for the editor's marks and the drawing alike. */
export function readBulk(json: MaybeJson): Bulk {
  const items = listAt(json, "items");
  const bulk = read.get(items) ?? readItems(items);
  read.set(items, bulk);
  return bulk;
}

function readItems(items: readonly Json[]): Bulk {
  const results = new Map<string, number>();
  const failures: BulkFailure[] = [];
  let line = 0;
  for (const item of items) {
    const action = ACTIONS.find((name) => at(item, name)) ?? "";
    const outcome = at(item, action);
    const error = at(outcome, "error");
    const result = error ? "failed" : (textAt(outcome, "result") ?? "done");
    results.set(result, (results.get(result) ?? 0) + 1);
    line += action === "delete" ? 1 : 2;
    if (error && failures.length < MAX_LISTED_FAILURES) {
      const refusal = readError(error, numberAt(outcome, "status"));
      failures.push({ action, id: textAt(outcome, "_id"), line, refusal });
    }
  }
  const failedLast = [...results].sort(
    ([a], [b]) => Number(a === "failed") - Number(b === "failed"),
  );
  const parts = failedLast.map(([result, count], index) => {
    const amount = index === 0 ? counted(count, "document") : formatNumber(count);
    return `${amount} ${result === "noop" ? "unchanged" : result.replace("_", " ")}`;
  });
  return { summary: parts.join(", "), failed: results.get("failed") ?? 0, failures };
}

/** The indices that the actions of a bulk request name. */
export function bulkIndices(body: string): string[] {
  const actions = body.split("\n").filter((line) => line.includes('"_index"'));
  return actions.flatMap((line) => textAt(entriesAt(jsonOrNothing(line))[0]?.[1], "_index") ?? []);
}
