import type { MatchedWords } from "../../answers/matched-words";
import type { ConsoleRequest } from "../../console";
import type { Answer, Target } from "../../targets/target";
import { areSameRequests, historyAfter, type History, isSameHistory } from "./plan";
import type { PlannedCell } from "./plan";
import type { SendOptions, Session, TimedAnswer } from "./session";

/** One request and its answer. */
export interface Exchange extends TimedAnswer {
  readonly request: ConsoleRequest;
  /** The state in which it was answered. */
  readonly before: History;
}

/** An answer that was computed earlier, as plain data. */
export interface RecordedAnswer extends Answer {
  readonly matchedWords?: readonly MatchedWords[];
}

export interface CellRun {
  /** The cell as it stood when it ran. */
  readonly cell: PlannedCell;
  /** One for each request; a refused request does not stop those after it. */
  readonly exchanges: readonly Exchange[];
}

export async function runCell(
  session: Pick<Session, "send">,
  cell: PlannedCell,
  options?: SendOptions,
): Promise<CellRun> {
  const exchanges: Exchange[] = [];
  let before = cell.before;
  for (const request of cell.requests) {
    exchanges.push({ request, before, ...(await session.send(before, request, options)) });
    before = historyAfter(before, [request]);
  }
  return { cell, exchanges };
}

/** A run made of answers that were computed earlier, as at build time. */
export function recordedRun(
  cell: PlannedCell,
  answers: readonly RecordedAnswer[],
): CellRun | undefined {
  if (answers.length !== cell.requests.length) return undefined;
  const exchanges = cell.requests.map((request, index) => ({
    request,
    before: historyAfter(cell.before, cell.requests.slice(0, index)),
    answer: answers[index],
    matchedWords: answers[index].matchedWords,
    milliseconds: 0,
  }));
  return { cell, exchanges };
}

/** A target on which every request is answered as of `history`. In a browser, no write lasts. */
export function targetAt(session: Session, history: History): Target {
  return {
    request: async (method, path, body, options) =>
      (await session.send(history, { method, path, body }, options)).answer,
  };
}

/** A 404 that only says that a document or an index is absent is an answer, not a refusal. */
export function isRefusal({ status, body }: Answer): boolean {
  if (status !== 404) return status >= 400;
  return body !== "" && (!/^\s*\{/.test(body) || /^\s*\{\s*"error"/.test(body));
}

export function hasFailed({ cell, exchanges }: CellRun): boolean {
  return cell.problems.length > 0 || exchanges.some(({ answer }) => isRefusal(answer));
}

/** Whether the cell's own requests are those that ran. Comments may have changed. */
export function isSameText({ cell: ran }: CellRun, cell: PlannedCell): boolean {
  if (ran.problems.length + cell.problems.length > 0) return ran.source === cell.source;
  return areSameRequests(ran.requests, cell.requests);
}

/** Whether running the cell now, by replay, would send what this run sent. */
export function isCurrent(run: CellRun, cell: PlannedCell): boolean {
  return isSameText(run, cell) && isSameHistory(run.cell.before, cell.before);
}
