import { createEngine } from "@/engine";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import { dialectOf, type Notebook } from "../file/notebook";
import type { Target } from "../../targets/target";
import { type CellRun, type RecordedAnswer, runCell } from "./cell-run";
import { forDisplay } from "./for-display";
import { refreshing } from "./refresh";
import { cellsOf, planCells, type Setup, setupOf } from "./plan";
import { type Prebuilt, variantsOf } from "./prebuilt";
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

/** The first answers in every dialect, for a page that follows the reader's choice. */
export async function prebuild(notebook: Notebook): Promise<Prebuilt> {
  const runs: [DialectName, RecordedAnswer[][]][] = [];
  for (const dialect of DIALECT_NAMES) {
    runs.push([dialect, await firstAnswers({ ...notebook, dialect })]);
  }
  return cellsOf(notebook).map((_, index) =>
    variantsOf(runs.map(([dialect, answers]) => [dialect, answers[index]])),
  );
}
