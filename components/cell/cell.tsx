"use client";

import { clsx } from "clsx";
import { type ReactElement, type ReactNode, useState } from "react";
import { FirstPaint } from "../notebook/first-paint";
import { CellIndexContext, useCell } from "../notebook/use-cell";
import { OldSyntax } from "../old-syntax/old-syntax";
import { AnswerPane } from "./answer-pane";
import { CellBar } from "./cell-bar";
import { CellFoot } from "./cell-foot";
import { FailedAbove } from "./failed-above";
import { RequestPane } from "./request-pane";

export interface CellProps {
  /** Which cell of the enclosing notebook. It counts cells, not blocks. */
  readonly index: number;
  /** At the right of the bar. */
  readonly actions?: ReactNode;
  /** In the foot, after the status. */
  readonly foot?: ReactNode;
  /** Within the card, beneath the foot. */
  readonly children?: ReactNode;
  readonly className?: string;
}

/** A request that the reader can edit and run, beside its answer. */
export function Cell({ index, actions, foot, children, className }: CellProps): ReactElement {
  const cell = useCell(index);
  const [firstSource] = useState(cell.source);
  return (
    <CellIndexContext value={index}>
      <div
        role="group"
        aria-label={`Cell ${index + 1}`}
        data-cell={index}
        data-state={cell.state}
        className={clsx(
          "@container/cell min-w-0 rounded-lg border bg-surface text-left font-sans text-sm leading-normal text-ink shadow-card",
          className,
        )}
      >
        <CellBar cell={cell} firstSource={firstSource}>
          {actions}
        </CellBar>
        <div className="grid grid-cols-1 @3xl/cell:grid-cols-2">
          <RequestPane cell={cell} />
          <FirstPaint cell={cell}>{(shown) => <AnswerPane cell={shown} />}</FirstPaint>
        </div>
        <FailedAbove cell={cell} />
        <OldSyntax cell={cell} />
        <CellFoot cell={cell}>{foot}</CellFoot>
        {children}
      </div>
    </CellIndexContext>
  );
}
