import type { Notebook } from "../file";
import { cellsOf, planCells } from "../run/plan";

/**
 * One cell with all that its answer depends on: the datasets, the cells above it that write, and
 * the variables that these use. `index` counts cells, not blocks.
 */
export function notebookForCell(notebook: Notebook, index: number): Notebook {
  const planned = planCells(notebook);
  const blocks = cellsOf(notebook)
    .filter((_, at) => at === index || (at < index && planned[at].writes.length > 0))
    .map(({ source }) => ({ kind: "cell", source }) as const);
  const variables = [...notebook.variables].filter(([name]) =>
    blocks.some(({ source }) => source.includes(`\${${name}}`)),
  );
  return { ...notebook, variables: new Map(variables), extra: {}, blocks };
}
