import { type ReactElement, useLayoutEffect, useMemo, useRef } from "react";
import { errorMarks } from "@/lib/notebook/run/error-marks";
import { applyEdits, lookalikeFix } from "@/lib/console";
import { isSameText } from "@/lib/notebook/run";
import { ConsoleEditor } from "../editor/console-editor";
import { useNotebookState } from "../notebook/notebook-provider";
import type { CellHandle } from "../notebook/use-cell";
import { Button } from "../ui/button";
import { useCellExtensions } from "./extensions";

export function RequestPane({ cell }: { cell: CellHandle }): ReactElement {
  const { runs, cells } = useNotebookState();
  const { editor } = useCellExtensions();
  const { index, source, run } = cell;
  const planned = cells[index];
  const marks = useMemo(
    () => (run && isSameText(run, planned) ? errorMarks(run, planned) : []),
    [run, planned],
  );
  const fix = useMemo(() => lookalikeFix(source), [source]);
  const latest = useRef(cell);
  useLayoutEffect(() => void (latest.current = cell));

  return (
    <div className="flex min-w-0 flex-col bg-sunken">
      <ConsoleEditor
        className="max-h-(--cell-height,30rem) flex-1"
        label={`Request of cell ${index + 1}`}
        value={source}
        marks={marks}
        onChange={(text) => runs.edit(index, text, true)}
        onRun={() => void cell.start()}
        onFocus={() => runs.prepare(index)}
        loadExtensions={() => Promise.all(editor.map((load) => load(() => latest.current)))}
      />
      {fix && (
        <div className="flex flex-wrap items-center justify-between gap-2 border-t bg-warn-soft px-3 py-1.5 text-xs">
          <p role="status">Some of these characters are look-alikes that JSON does not accept.</p>
          <Button size="sm" onClick={() => cell.setSource(applyEdits(source, fix.edits))}>
            {fix.label}
          </Button>
        </div>
      )}
    </div>
  );
}
