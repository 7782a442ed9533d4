import { type ConsoleRequest, parseConsole, type PlainRequest } from "../../console";
import { DATASETS } from "../datasets";
import type { CellBlock, Notebook } from "../file";
import { isWrite } from "../run/effects";
import { cellsOf, planCells } from "../run/plan";
import { type Footprint, footprintOf } from "./footprint";

/**
 * One cell with all that its answer depends on, and nothing else: the data and the writes above it
 * that reach the indices that it reads, and the variables that these use. `index` counts cells.
 */
export function notebookForCell(notebook: Notebook, index: number): Notebook {
  const above = planCells(notebook).slice(0, index);
  const { source } = cellsOf(notebook)[index];
  // A cell with a mistake in it is shared for help, and needs the data that it means to read.
  const own = parseConsole(source, notebook.variables).requests;

  const datasets = notebook.datasets.map((name): Footprint => {
    const indices = DATASETS.find((dataset) => dataset.name === name)?.indices;
    return { reads: [], changes: indices };
  });
  const data = (notebook.data ?? []).map(({ index: name, definition }) =>
    footprintOf({ method: "PUT", path: `/${encodeURIComponent(name)}`, body: definition }),
  );
  const writes = new Map(
    above.flatMap(({ requests }) => requests.filter(isWrite)).map((one) => [one, writeOf(one)]),
  );
  const needed = neededAmong([...datasets, ...data, ...writes.values()], own.map(footprintOf));

  const isNeeded = (request: ConsoleRequest): boolean => needed.has(writes.get(request)!);
  const sources = above.flatMap((cell) => {
    const kept = cell.requests.filter(isNeeded);
    if (kept.length === 0) return [];
    if (kept.length === cell.requests.length) return cell.source;
    return kept.map(({ span }) => cell.source.slice(span.start, span.end)).join("\n\n");
  });
  const blocks = [...sources, source].map((text): CellBlock => ({ kind: "cell", source: text }));
  const variables = [...notebook.variables].filter(([name]) =>
    blocks.some((block) => block.source.includes(`\${${name}}`)),
  );
  return {
    ...notebook,
    datasets: notebook.datasets.filter((_, at) => needed.has(datasets[at])),
    data: notebook.data?.filter((_, at) => needed.has(data[at])),
    variables: new Map(variables),
    extra: {},
    blocks,
  };
}

/** A write to a pattern, such as `DELETE /*`, succeeds whichever of its indices are there. */
function writeOf(request: PlainRequest): Footprint {
  const { reads, changes } = footprintOf(request);
  if (/\/_(?:alias|aliases|ingest|reindex|search)\b/.test(request.path)) return { reads, changes };
  return { reads: reads.filter((name) => !/\*|^_all$/.test(name)), changes };
}

/** The steps that change what the requests read, or what another such step reads. */
function neededAmong(steps: readonly Footprint[], requests: readonly Footprint[]): Set<Footprint> {
  const changed = steps.flatMap(({ changes = [] }) => changes.flatMap((list) => list.split(",")));
  const known = [...new Set(changed)].filter((name) => !/[*<]|^-|^_all$/.test(name));
  const namesOf = (lists: readonly string[]): string[] =>
    lists.flatMap((list) => resolve(list, known));

  const changers = new Map<string, Footprint[]>();
  const needed = new Set<Footprint>();
  for (const step of steps) {
    // The index that date math names depends on the day.
    if (!step.changes || step.changes.some((list) => list.includes("<"))) needed.add(step);
    for (const name of namesOf(step.changes ?? [])) {
      if (!changers.get(name)?.push(step)) changers.set(name, [step]);
    }
  }
  const wanted = new Set(
    namesOf([...requests, ...needed].flatMap(({ reads }) => reads)).concat(
      // A cell's own write is answered by what it writes to.
      namesOf(requests.flatMap(({ changes = [] }) => changes)),
    ),
  );
  // A set's iteration reaches what is added meanwhile.
  for (const name of wanted) {
    for (const step of changers.get(name) ?? []) {
      needed.add(step);
      for (const read of namesOf(step.reads)) wanted.add(read);
    }
  }
  return needed;
}

/** The names that a list such as `logs-*,-logs-old` stands for. */
function resolve(list: string, known: readonly string[]): string[] {
  if (list.startsWith("#")) return [list];
  let names: string[] = [];
  for (const item of list.split(",")) {
    const pattern = item === "_all" ? "*" : item.replace(/^<([^{]*).*>$/s, "$1*");
    if (pattern.startsWith("-")) names = names.filter((name) => !fits(pattern.slice(1), name));
    else if (!pattern.includes("*")) names.push(pattern);
    else names.push(...known.filter((name) => !name.startsWith("#") && fits(pattern, name)));
  }
  return names;
}

function fits(pattern: string, name: string): boolean {
  const [first, ...pieces] = pattern.split("*");
  const last = pieces.pop();
  if (last === undefined) return name === first;
  let at = name.startsWith(first) ? first.length : -1;
  for (const piece of pieces) {
    const found = at < 0 ? -1 : name.indexOf(piece, at);
    at = found < 0 ? -1 : found + piece.length;
  }
  return at >= 0 && name.slice(at).endsWith(last);
}
