import { parseConsole } from "../console";
import { type CellRun, isRefusal } from "../run";
import type { Target } from "../targets/target";
import { faultIn, readResults, type Strictness } from "./results";

export interface Exercise extends Strictness {
  /** One request that changes nothing. */
  readonly solution: string;
}

export interface Verdict {
  readonly isSolved: boolean;
  readonly message: string;
}

/**
 * Judges a cell's last answer against the solution's. The solution runs on `target`, the state just
 * before the cell, so that an exercise can still be solved after the documents above were edited.
 */
export async function checkExercise(
  exercise: Exercise,
  run: CellRun,
  target: Target,
): Promise<Verdict> {
  const given = run.exchanges.at(-1)?.answer;
  if (!given) return { isSolved: false, message: "There is no request that can be run." };
  if (isRefusal(given)) return { isSolved: false, message: "The request was refused." };

  const [{ method, path, body }] = parseConsole(exercise.solution, new Map()).requests;
  const answer = await target.request(method, path, body || undefined);
  const wanted = readResults(answer.body);
  if (isRefusal(answer) || wanted.isEmpty) {
    const message = "The cells above no longer hold what this exercise needs. Reset them first.";
    return { isSolved: false, message };
  }
  const fault = faultIn(readResults(given.body), wanted, exercise);
  return { isSolved: !fault, message: fault ?? "Those are the right results." };
}
