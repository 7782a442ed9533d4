import type { ReactElement } from "react";
import { counted } from "@/lib/text/wording";
import { isForOthers, isMeantToFail } from "@/lib/notebook/file/notebook";
import { cellsOf } from "@/lib/notebook/run";
import { failedCellsAbove } from "@/lib/notebook/run/failed-writes";
import { useNotebookState } from "../notebook/notebook-provider";
import type { CellHandle } from "../notebook/use-cell";

/** Says that a cell above did not write what it was meant to, unless its author meant that. */
export function FailedAbove({ cell }: { cell: CellHandle }): ReactElement | null {
  const { cells, notebook } = useNotebookState();
  if (!cell.run) return null;
  const failed = failedCellsAbove(cells, cell.index, cell.failedBefore ?? []).filter(
    ({ index }) => {
      const block = cellsOf(notebook)[index];
      return !isMeantToFail(block) && !isForOthers(block, cell.dialect);
    },
  );
  if (failed.length === 0) return null;
  const [{ index, reason }, ...others] = failed;
  return (
    <p role="status" className="border-t bg-warn-soft px-3 py-1.5 text-xs wrap-anywhere">
      <strong className="font-semibold">
        Cell {index + 1} above failed
        {others.length > 0 && `, as did ${counted(others.length, "other")}`}, so this answer may
        lack its data.
      </strong>{" "}
      {reason}
    </p>
  );
}
