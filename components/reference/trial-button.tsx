"use client";

import { lazy, type ReactElement, Suspense, useState } from "react";
import type { Trial } from "@/lib/reference/trial";

const TrialCells = lazy(() => import("./trial-cells"));

/** Opens the example with one parameter changed, and runs it. Closing it keeps the reader's edits. */
export function TrialButton({ trial }: { trial: Trial }): ReactElement {
  const [isOpen, setOpen] = useState<boolean>();
  return (
    <dd className="reference-trial" data-only={trial.dialects.join(" ")}>
      <button type="button" aria-expanded={isOpen ?? false} onClick={() => setOpen(!isOpen)}>
        Try{" "}
        <code>
          {trial.change
            ?.replace(/,\s*"[^"]+": undefined/g, "")
            .replace(/^("[^"]+"): undefined/, "without $1") ?? trial.parameter}
        </code>
      </button>
      {isOpen !== undefined && (
        <div hidden={!isOpen}>
          <Suspense fallback={<p>Loading…</p>}>
            <TrialCells trial={trial} />
          </Suspense>
        </div>
      )}
    </dd>
  );
}
