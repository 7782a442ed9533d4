import { readBulk } from "../../answers/bulk";
import { at } from "../../answers/members";
import { answerJson } from "../../answers/read";
import { readRefusal } from "../../answers/refusal";
import type { Answer } from "../../targets/target";
import { type CellRun, isRefusal } from "./cell-run";
import { type PlannedCell, type Write, writesAmong } from "./plan";
import type { FailedWrite } from "./session";

/** Nothing if the write took effect. Deleting what is not there leaves the state that was wanted. */
export function failedWrite({ key, request }: Write, answer: Answer): FailedWrite | undefined {
  const line = `${request.method} ${request.path}`;
  if (isRefusal(answer)) {
    if (request.method === "DELETE" && answer.status === 404) return undefined;
    return { key, reason: `${line} was refused: ${readRefusal(answer).reason}` };
  }
  if (!/"errors"\s*:\s*true/.test(answer.body.slice(0, 200))) return undefined;
  const json = answerJson(answer);
  const { summary, failures } = readBulk(json);
  if (at(json, "errors") !== true || failures.length === 0) return undefined;
  return { key, reason: `${line}: ${summary}. ${failures[0].refusal.reason}` };
}

export function failedWritesOf({ exchanges }: CellRun): FailedWrite[] {
  return exchanges.flatMap(({ request, answer }) =>
    writesAmong([request]).flatMap((write) => failedWrite(write, answer) ?? []),
  );
}

export interface FailedCell {
  readonly index: number;
  readonly reason: string;
}

/** The cells above cell `index` whose writes were refused, or could not be sent at all. */
export function failedCellsAbove(
  cells: readonly PlannedCell[],
  index: number,
  failed: readonly FailedWrite[],
): FailedCell[] {
  const reasons = new Map(failed.map(({ key, reason }) => [key, reason]));
  const found: FailedCell[] = [];
  for (let above = index - 1; above >= 0; above--) {
    const { writes, problems, hasUnsentWrites } = cells[above];
    if (hasUnsentWrites) {
      found.push({ index: above, reason: `Nothing of it was sent. ${problems[0].message}.` });
    } else if (reasons.size > 0) {
      const reason = writes.map(({ key }) => reasons.get(key)).find(Boolean);
      if (reason) found.push({ index: above, reason });
      // Of two cells with the same request, it is the later that finds its index already made.
      for (const { key } of writes) reasons.delete(key);
    }
  }
  return found.reverse();
}
