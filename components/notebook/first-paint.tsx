import { type Context, createContext, type ReactElement, type ReactNode, useContext } from "react";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import { hasFailed, recordedRun } from "@/lib/notebook/run";
import { answersIn, type Prebuilt } from "@/lib/notebook/run/prebuilt";
import type { CellHandle } from "./use-cell";

/** A static page's answers in every dialect, for as long as it does not know the reader's. */
export const FirstPaintContext: Context<Prebuilt | undefined> = createContext<Prebuilt | undefined>(
  undefined,
);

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
  const prebuilt = useContext(FirstPaintContext);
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
            {children(asBuiltIn(group[0], cell, prebuilt))}
          </div>
        ))}
    </>
  );
}

function asBuiltIn(dialect: DialectName, cell: CellHandle, prebuilt: Prebuilt): CellHandle {
  const moved = { ...cell, dialect, before: { ...cell.before, dialect } };
  const answers = answersIn(prebuilt, dialect)[cell.index];
  const run = answers && recordedRun(moved, answers);
  return run ? { ...moved, run, state: hasFailed(run) ? "error" : "done" } : moved;
}
