"use client";

import { clsx } from "clsx";
import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Exercise } from "@/notebook/exercise/check";
import { Cell, useCell } from "../cell";
import { StaticCode } from "../editor/static-code";
import { Button } from "../ui/button";
import { Disclosure } from "./disclosure";
import { useVerdict } from "./use-verdict";

interface ExerciseCellProps {
  readonly slug: string;
  readonly index: number;
  readonly exercise: Exercise;
  /** The hint. */
  readonly children: ReactNode;
}

export function ExerciseCell({ slug, index, exercise, children }: ExerciseCellProps): ReactElement {
  const cell = useCell(index);
  const verdict = useVerdict(slug, exercise, cell);
  const Icon = verdict?.isSolved ? CircleCheck : CircleDashed;
  const goal =
    exercise.mark === undefined ? "with the right results" : `that scores above ${exercise.mark}`;
  function runSolution(): void {
    cell.setSource(exercise.solution);
    void cell.start();
  }
  return (
    <div data-exercise={verdict?.isSolved ? "solved" : "unsolved"}>
      <Cell index={index}>
        <p
          role="status"
          className={clsx(
            "flex gap-2.5 rounded-b-[7px] border-t px-4 py-3 transition-colors",
            verdict?.isSolved ? "bg-good-soft text-good" : "bg-accent-soft text-accent",
          )}
        >
          <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
          <span className="min-w-0 wrap-anywhere text-ink">
            <strong className="font-semibold">
              {!verdict ? "Your turn." : verdict.isSolved ? "Solved." : "Not yet."}
            </strong>{" "}
            {verdict?.message ?? `Edit the request. Any query ${goal} will do.`}
          </span>
        </p>
      </Cell>
      <div className="mt-3 max-w-measure">
        <Disclosure label="Hint">
          <div className="mb-3 pl-4.5">{children}</div>
        </Disclosure>
        <Disclosure label="Solution">
          <div className="pt-1 pl-4.5">
            <StaticCode text={exercise.solution} className="rounded-lg border bg-sunken" />
            <Button size="sm" className="mt-3" onClick={runSolution}>
              Use this solution
            </Button>
          </div>
        </Disclosure>
      </div>
    </div>
  );
}
