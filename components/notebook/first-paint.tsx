import { type ReactElement, type ReactNode, useState } from "react";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import { planCells } from "@/lib/notebook/run";
import { answersIn, type Prebuilt } from "@/lib/notebook/run/prebuilt";
import { NotebookContext, useNotebookState } from "./notebook-provider";
import { NotebookRuns } from "./notebook-runs";
import { type CellHandle, useCell } from "./use-cell";

interface FirstPaintProps {
  readonly cell: CellHandle;
  /** Whether the part names the dialect, and so differs even where the answers do not. */
  readonly namesDialect?: boolean;
  readonly children: (cell: CellHandle) => ReactNode;
}

/**
 * A part of a cell that shows its answer. A static page holds it once for each different answer,
 * and styles show the reader's. The first copy is the live one, and the rest go once it is right.
 */
export function FirstPaint({ cell, namesDialect, children }: FirstPaintProps): ReactElement {
  const { prebuilt } = useNotebookState();
  const groups = namesDialect
    ? DIALECT_NAMES.map((name) => [name])
    : (prebuilt?.[cell.index].map(({ dialects }) => dialects) ?? []);
  const others = groups.filter((group) => !group.includes(cell.dialect));
  const own = groups.find((group) => group.includes(cell.dialect));
  return (
    <>
      <div className="contents" data-only={prebuilt && own?.join(" ")}>
        {children(cell)}
      </div>
      {prebuilt &&
        others.map((group) => (
          <div key={group[0]} className="contents" data-only={group.join(" ")}>
            <BuiltIn cell={cell} dialect={group[0]} prebuilt={prebuilt}>
              {children}
            </BuiltIn>
          </div>
        ))}
    </>
  );
}

interface BuiltInProps extends FirstPaintProps {
  readonly dialect: DialectName;
  readonly prebuilt: Prebuilt;
}

/** The part as it would be in a notebook of another dialect, which its views may ask for. */
function BuiltIn({ cell, dialect, prebuilt, children }: BuiltInProps): ReactElement {
  const live = useNotebookState();
  const [state] = useState(() => {
    const notebook = { ...live.notebook, dialect };
    const runs = new NotebookRuns({ notebook, openSandbox: live.openSandbox, onEdit() {} });
    runs.seed(notebook, answersIn(prebuilt, dialect));
    return { ...live, notebook, cells: planCells(notebook), runs };
  });
  return (
    <NotebookContext value={state}>
      <Part cell={cell}>{children}</Part>
    </NotebookContext>
  );
}

function Part({ cell, children }: FirstPaintProps): ReactNode {
  return children(useCell(cell.index));
}
