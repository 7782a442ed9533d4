import { createEngine } from "@/engine";
import { dialectOf, type Notebook } from "../file/notebook";
import type { Target } from "../../targets/target";
import { type CellRun, type RecordedAnswer, runCell } from "./cell-run";
import { forDisplay } from "./for-display";
import { planCells, type Setup, setupOf } from "./plan";
import { refreshing } from "./refresh";
import { directSession } from "./session";
import { loadSetup } from "./setup";

export interface RunOptions {
  /** Default: a new engine in this thread, of the notebook's dialect. */
  readonly target?: Target;
  /** Sent after the datasets. */
  readonly setup?: readonly Setup[];
  /** Follow each search with another that asks which words matched. */
  readonly marksWords?: boolean;
  /** Follow each write of documents with a refresh, as a real cluster needs. */
  readonly refreshes?: boolean;
}

/** Loads the datasets and runs every cell once, from the top. Gives a run for each cell. */
export async function runNotebook(
  notebook: Notebook,
  options: RunOptions = {},
): Promise<CellRun[]> {
  const { target, setup, marksWords } = options;
  if (!target) {
    const engine = await createEngine({ dialect: dialectOf(notebook), strict: notebook.strict });
    const request: Target["request"] = (method, path, body) => engine.request(method, path, body);
    return runNotebook(notebook, { ...options, target: { request } }).finally(() => engine.close());
  }
  for (const part of setupOf(notebook, setup)) await loadSetup(target, part);
  const direct = options.refreshes ? refreshing(directSession(target)) : directSession(target);
  const session = marksWords ? forDisplay(direct, true, Infinity) : direct;
  const runs: CellRun[] = [];
  for (const cell of planCells(notebook, setup)) runs.push(await runCell(session, cell));
  return runs;
}

/** Each cell's answers as plain data, for a page to show before any script has loaded. */
export async function firstAnswers(notebook: Notebook): Promise<RecordedAnswer[][]> {
  const runs = await runNotebook(notebook, { marksWords: true });
  return runs.map(({ exchanges }) =>
    exchanges.map(({ answer: { status, headers, body }, matchedWords }) => ({
      status,
      headers: { ...headers },
      body,
      matchedWords,
    })),
  );
}
