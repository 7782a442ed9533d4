import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { parseConsole, type PlainRequest } from "../../console";
import type { Notebook } from "../../notebook/file/notebook";
import { type CellRun, historyBefore, isRefusal, isWrite, loadSetup } from "../../notebook/run";
import type { Answer, OpenSandbox, Target } from "../../targets/target";
import { faultInCaching } from "./caching";
import { checkMark, faultInUnseenMark } from "./mark";
import { faultIn, readResults, type Strictness } from "./results";

/** A further check, on what the reader has not seen. Each starts from where the last one ended. */
export interface UnseenSet {
  /** Writes that bring its documents. For a mark, a `_rank_eval` with other needs follows them. */
  readonly source: string;
  /** Takes the place of the exercise's `keeps`, in the solution and the reader's request alike. */
  readonly instead?: string;
}

export interface Exercise extends Strictness {
  /** Counts the notebook's cells. */
  readonly index: number;
  /** One request that changes nothing. */
  readonly solution: string;
  readonly unseen: readonly UnseenSet[];
  /** Those in which it can be solved. Default: all. */
  readonly dialects?: readonly DialectName[];
  /** For a `_rank_eval`, the score to beat. */
  readonly mark?: number;
  /** The input that the exercise is about, which must stay in the request as it is. */
  readonly keeps?: string;
  /** What the body must hold, where no documents can tell the idea from a way round it. */
  readonly uses?: string;
  /** Whether the request's filters must be ones that a server can cache. */
  readonly isCached?: boolean;
}

export interface Verdict {
  readonly isSolved: boolean;
  readonly message: string;
}

export interface CheckContext {
  /** The lesson as it was written, so that no edit above can bend the unseen sets. */
  readonly original: Notebook;
  /** The state just before the cell, with the reader's edits. */
  readonly target: Target;
  readonly openSandbox: OpenSandbox;
}

const notYet = (message: string): Verdict => ({ isSolved: false, message });

const send = (target: Target, { method, path, body }: PlainRequest): Promise<Answer> =>
  target.request(method, path, body || undefined);

/**
 * Judges a cell's last request against the solution: first on the documents that the reader sees,
 * edited or not, and then on the exercise's unseen sets.
 */
export async function checkExercise(
  exercise: Exercise,
  run: CellRun,
  context: CheckContext,
): Promise<Verdict> {
  const { dialect } = run.cell.before;
  if (exercise.dialects?.includes(dialect) === false) {
    const others = exercise.dialects.map((name) => DIALECT_TITLES[name]).join(" or ");
    return notYet(
      `${DIALECT_TITLES[dialect]} lacks what this exercise needs. Switch to ${others}.`,
    );
  }
  const attempt = run.exchanges.at(-1);
  if (!attempt) return notYet("There is no request that can be run.");
  if (isRefusal(attempt.answer)) return notYet("The request was refused.");
  if (run.cell.requests.some(isWrite)) return notYet("Solve it without changing the index.");

  const { target } = context;
  const original = { ...context.original, dialect };
  const [solution] = parseConsole(exercise.solution, original.variables).requests;
  const seen =
    exercise.mark === undefined
      ? compare(exercise, attempt.answer, await send(target, solution))
      : await checkMark(exercise.mark, solution, attempt, target);
  if (!seen.isSolved) return seen;
  const fault =
    (await faultInMeans(exercise, attempt.request, target)) ??
    (await faultOnUnseen(exercise, attempt.request, solution, { ...context, original }));
  return fault ? notYet(fault) : seen;
}

function compare(rules: Strictness, given: Answer, answer: Answer): Verdict {
  const wanted = readResults(answer.body);
  if (isRefusal(answer) || wanted.isEmpty) {
    return notYet("The cells above no longer hold what this exercise needs. Reset them first.");
  }
  const fault = faultIn(readResults(given.body), wanted, rules);
  return fault ? notYet(fault) : { isSolved: true, message: "Those are the right results." };
}

async function faultInMeans(
  { keeps, uses, isCached }: Exercise,
  request: PlainRequest,
  target: Target,
): Promise<string | undefined> {
  const { path, body = "" } = request;
  if (keeps && !`${path}\n${body}`.includes(keeps)) {
    return `Those are the right results, but “${keeps}” should stay in the request as it is.`;
  }
  if (uses && !body.includes(uses)) {
    return `Those are the right results, but this exercise is about getting them with “${uses}”.`;
  }
  return isCached ? faultInCaching(request, target) : undefined;
}

async function faultOnUnseen(
  exercise: Exercise,
  attempt: PlainRequest,
  solution: PlainRequest,
  { original, openSandbox }: CheckContext,
): Promise<string | undefined> {
  const { index, keeps, mark } = exercise;
  const { steps, ...options } = historyBefore(original, index);
  const sandbox = openSandbox(options);
  try {
    for (const step of steps) {
      await ("request" in step ? send(sandbox, step.request) : loadSetup(sandbox, step));
    }
    for (const { source, instead } of exercise.unseen) {
      const { requests } = parseConsole(source, original.variables);
      for (const request of requests.filter(isWrite)) await send(sandbox, request);
      const model = requests.find((request) => !isWrite(request)) ?? solution;
      const varied = ({ method, path, body = "" }: PlainRequest): PlainRequest => {
        const vary = (text: string): string =>
          keeps && instead ? text.split(keeps).join(instead) : text;
        return { method, path: vary(path), body: vary(body) };
      };
      const fault =
        mark === undefined
          ? await faultInAnswer(exercise, varied(attempt), varied(model), sandbox)
          : await faultInUnseenMark(mark, model, attempt, sandbox);
      const where = instead
        ? `with “${instead}” in place of “${keeps}”`
        : "on other documents, which you have not seen";
      if (fault) return `That works here, but not ${where}. ${fault}`;
    }
    return undefined;
  } finally {
    sandbox.close();
  }
}

async function faultInAnswer(
  rules: Strictness,
  attempt: PlainRequest,
  solution: PlainRequest,
  target: Target,
): Promise<string | undefined> {
  const given = await send(target, attempt);
  if (isRefusal(given)) return "There the request is refused.";
  const wanted = readResults((await send(target, solution)).body);
  return faultIn(readResults(given.body), wanted, { ...rules, quotesDocuments: true });
}
