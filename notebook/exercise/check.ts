import { parseConsole, type Variables } from "../console";
import { type CellRun, isRefusal } from "../run";
import type { Target } from "../targets/target";
import { checkMark } from "./mark";
import { faultIn, readResults, type Strictness } from "./results";

export interface Exercise extends Strictness {
  /** One request that changes nothing. */
  readonly solution: string;
  /** For a `_rank_eval`, the score to beat. */
  readonly mark?: number;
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
  variables: Variables = new Map(),
): Promise<Verdict> {
  const attempt = run.exchanges.at(-1);
  if (!attempt) return { isSolved: false, message: "There is no request that can be run." };
  const given = attempt.answer;
  if (isRefusal(given)) return { isSolved: false, message: "The request was refused." };

  const [solution] = parseConsole(exercise.solution, variables).requests;
  if (exercise.mark !== undefined) return checkMark(exercise.mark, solution, attempt, target);
  const { method, path, body } = solution;
  const answer = await target.request(method, path, body || undefined);
  const wanted = readResults(answer.body);
  if (isRefusal(answer) || wanted.isEmpty) {
    const message = "The cells above no longer hold what this exercise needs. Reset them first.";
    return { isSolved: false, message };
  }
  const fault = faultIn(readResults(given.body), wanted, exercise);
  return { isSolved: !fault, message: fault ?? "Those are the right results." };
}
