import {
  type ConsoleProblem,
  type ConsoleRequest,
  parseConsole,
  type PlainRequest,
  type Variables,
} from "../../console";
import {
  type CellBlock,
  dataKey,
  dialectOf,
  type ImportedData,
  type Notebook,
} from "../file/notebook";
import type { SandboxOptions, Target } from "../../targets/target";
import { isWrite } from "./effects";

/** Requests that run before the first cell: a dataset, or imported data. */
export interface Setup {
  /** Names it to the reader, as in "Loading movies". */
  readonly name: string;
  /** Differs whenever the requests do. */
  readonly key: string;
  load(target?: Target): Promise<readonly PlainRequest[]>;
}

export interface Write {
  readonly key: string;
  readonly request: PlainRequest;
}

export type Step = Setup | Write;

/** All that a request's answer may depend on. */
export interface History extends SandboxOptions {
  readonly steps: readonly Step[];
}

interface ParsedCell {
  readonly source: string;
  /** None if there are problems: such a cell does not run, and changes nothing below it. */
  readonly requests: readonly ConsoleRequest[];
  readonly problems: readonly ConsoleProblem[];
  readonly writes: readonly Write[];
  /** It would write, but for its problems. */
  readonly hasUnsentWrites: boolean;
}

export interface PlannedCell extends ParsedCell {
  readonly before: History;
}

/** Blocks are immutable, so an edit to one cell parses that cell alone. */
const parsedCells = new WeakMap<CellBlock, { variables: Variables; cell: ParsedCell }>();

export function cellsOf(notebook: Notebook): CellBlock[] {
  return notebook.blocks.filter((block) => block.kind === "cell");
}

/** The notebook with new text in one cell. `index` counts cells, not blocks. */
export function withCellSource(notebook: Notebook, index: number, source: string): Notebook {
  let seen = 0;
  const blocks = notebook.blocks.map((block) =>
    block.kind === "cell" && seen++ === index ? { ...block, source } : block,
  );
  return { ...notebook, blocks };
}

export function dataSetup(data: ImportedData): Setup {
  return {
    name: data.index,
    key: `data ${dataKey(data)}`,
    load: async (target) => (await import("../../importing/packed")).dataRequests(data, target),
  };
}

/** The notebook's datasets, its imported data, and then any further set-up. */
export function setupOf(notebook: Notebook, further: readonly Setup[] = []): Setup[] {
  const datasets = notebook.datasets.map((name): Setup => ({
    name,
    key: `dataset ${name}`,
    load: async () => (await import("../datasets")).loadDataset(name, dialectOf(notebook)),
  }));
  return [...datasets, ...(notebook.data ?? []).map(dataSetup), ...further];
}

export function planCells(notebook: Notebook, further: readonly Setup[] = []): PlannedCell[] {
  let before = historyBefore(notebook, 0, further);
  return cellsOf(notebook).map((block) => {
    const cell = { ...parseBlock(block, notebook.variables), before };
    if (cell.writes.length > 0) before = { ...before, steps: [...before.steps, ...cell.writes] };
    return cell;
  });
}

function parseBlock(block: CellBlock, variables: Variables): ParsedCell {
  const known = parsedCells.get(block);
  if (known?.variables === variables) return known.cell;
  const { requests: found, problems } = parseConsole(block.source, variables);
  const requests = problems.length > 0 ? [] : found;
  const writes = writesAmong(requests);
  const hasUnsentWrites = problems.length > 0 && found.some(isWrite);
  const cell = { source: block.source, requests, problems, writes, hasUnsentWrites };
  parsedCells.set(block, { variables, cell });
  return cell;
}

export function writesAmong(requests: readonly PlainRequest[]): Write[] {
  return requests.filter(isWrite).map((request) => ({
    key: `${request.method} ${request.path}\n${request.body ?? ""}`,
    request,
  }));
}

export function historyAfter(history: History, requests: readonly PlainRequest[]): History {
  return { ...history, steps: [...history.steps, ...writesAmong(requests)] };
}

/** Whether `history` is `start`, followed by any number of further steps. */
export function continues(history: History, start: History): boolean {
  return (
    history.dialect === start.dialect &&
    history.strict === start.strict &&
    start.steps.length <= history.steps.length &&
    start.steps.every(({ key }, index) => key === history.steps[index].key)
  );
}

export function isSameHistory(a: History, b: History): boolean {
  return a.steps.length === b.steps.length && continues(a, b);
}

export function areSameRequests(a: readonly PlainRequest[], b: readonly PlainRequest[]): boolean {
  const isSame = ({ method, path, body }: PlainRequest, index: number): boolean =>
    method === b[index].method && path === b[index].path && body === b[index].body;
  return a.length === b.length && a.every(isSame);
}

/** The state before cell `index`, or after the last cell if there is no such cell. */
export function historyBefore(
  notebook: Notebook,
  index: number,
  further: readonly Setup[] = [],
): History {
  const above = cellsOf(notebook).slice(0, index);
  const writes = above.flatMap((block) => parseBlock(block, notebook.variables).writes);
  const steps = [...setupOf(notebook, further), ...writes];
  return { dialect: dialectOf(notebook), strict: notebook.strict, steps };
}

/** Equal for equal histories, and only for them. */
export function historyKey({ dialect, strict, steps }: History): string {
  return JSON.stringify([dialect, strict, ...steps.map(({ key }) => key)]);
}
