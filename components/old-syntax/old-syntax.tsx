import { lazy, type ReactElement, Suspense } from "react";
import { rewriteReasons } from "@/lib/insight/old-syntax/reasons";
import type { CellHandle } from "../notebook/use-cell";
import { Reason } from "../ui/reason";

const Rewrite = lazy(() => import("./rewrite"));

/** Beneath a cell that ran only after a rewrite: why, what changed, and a button to accept it. */
export function OldSyntax({ cell }: { cell: CellHandle }): ReactElement | null {
  const { run } = cell;
  const reasons = new Set(run?.exchanges.flatMap(({ answer }) => rewriteReasons(answer)));
  if (!run || reasons.size === 0) return null;
  return (
    <div data-old-syntax className="border-t">
      <p className="bg-warn-soft px-4 py-2 text-xs">
        <span className="font-semibold text-warn">Old syntax. </span>
        Scorebook rewrote this before running it.
      </p>
      <div className="grid grid-cols-1 border-t @3xl/cell:grid-cols-2">
        <ul className="list-disc space-y-1.5 py-3 pr-4 pl-8 text-[0.8125rem] wrap-anywhere marker:text-faint @3xl/cell:col-start-2">
          {Array.from(reasons, (reason) => (
            <li key={reason}>
              <Reason text={reason} />
            </li>
          ))}
        </ul>
        <Suspense>
          <Rewrite cell={cell} run={run} />
        </Suspense>
      </div>
    </div>
  );
}
