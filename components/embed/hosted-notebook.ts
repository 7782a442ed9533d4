import type { HostedCell } from "@/lib/embed/messages";
import { JsonObject, printJson } from "@/engine/json";
import {
  EMPTY_NOTEBOOK,
  type Notebook,
  NotebookError,
  readDialect,
} from "@/lib/notebook/file/notebook";
import { jsonOrNothing } from "@/lib/answers/read";

/** The notebook that a host page's cells make. An attribute holds for its cell and those below. */
export function hostedNotebook(cells: readonly HostedCell[]): Notebook {
  return {
    ...EMPTY_NOTEBOOK,
    ...readDialect(cells.findLast(({ dialect }) => dialect)?.dialect ?? ""),
    datasets: [...new Set(cells.flatMap(({ datasets }) => datasets.match(/[^\s,]+/g) ?? []))],
    variables: new Map(cells.flatMap(({ variables }) => readVariables(variables))),
    strict: cells.some(({ strict }) => strict === true),
    blocks: cells.map(({ source }) => ({ kind: "cell", source })),
  };
}

function readVariables(attribute: string): [string, string][] {
  const values = jsonOrNothing(attribute || "{}");
  if (!(values instanceof JsonObject)) {
    throw new NotebookError('The variables attribute must be a JSON object, such as {"size": 3}.');
  }
  return Array.from(values, ([name, value]) => [
    name,
    typeof value === "string" ? value : printJson(value),
  ]);
}
