import type { DialectName } from "@/engine/dialects/names";
import { indexFacts } from "@/lib/assist/index-facts";
import { loadVocabulary } from "@/lib/assist/load-vocabulary";
import type { EditorContext } from "@/lib/assist/suggestion";
import { historyAfter } from "@/lib/notebook/run/plan";
import { openBrowserSandbox } from "@/lib/targets/browser";
import type { Sandbox, Target } from "@/lib/targets/target";
import type { CellHandle } from "../../notebook/use-cell";

const spares = new Map<DialectName, Sandbox>();

/** Answers as of a position in the cell: after the writes that stand above it there, too. */
function targetAtPosition(cell: CellHandle, position: number): Target {
  const above = cell.requests.filter(({ span }) => span.start <= position).slice(0, -1);
  return cell.targetAt(historyAfter(cell.before, above));
}

/** An engine in this browser, for what nobody asked. It is empty if the cell runs elsewhere. */
export function localTarget(cell: CellHandle, position: number): Target {
  if (!cell.remote) return targetAtPosition(cell, position);
  const { dialect } = cell;
  const kept = spares.get(dialect);
  const spare = kept && !kept.isLost ? kept : openBrowserSandbox({ dialect, strict: false });
  spares.set(dialect, spare);
  return spare;
}

/** A server or a cluster is read only if the reader `isAsking`, and then only its definitions. */
export async function editorContextAt(
  cell: CellHandle,
  position: number,
  isAsking: boolean,
): Promise<EditorContext> {
  const reach = !cell.remote ? "documents" : isAsking ? "definitions" : "nothing";
  return {
    vocabulary: await loadVocabulary(cell.dialect, () => localTarget(cell, position)),
    facts: indexFacts(targetAtPosition(cell, position), reach),
    variables: cell.notebook.variables,
  };
}
