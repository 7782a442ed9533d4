"use client";

import { clsx } from "clsx";
import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Exercise } from "@/lib/course/exercise/check";
import { Cell } from "../cell/cell";
import { StaticCode } from "../editor/static-code";
import { useCell } from "../notebook/use-cell";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { useVerdict } from "./use-verdict";

interface ExerciseCellProps {
  readonly slug: string;
  readonly exercise: Exercise;
  readonly nudge: ReactNode;
  readonly hint: ReactNode;
}

function wordsFor(verdict: ReturnType<typeof useVerdict>): [lead: string, message: string] {
  if (verdict === "untried") {
    return ["Your turn.", "Edit the request. It must also work on documents that you cannot see."];
  }
  if (verdict === "changed") return ["Changed.", "It is checked again when it runs."];
  if (verdict === "checking") return ["Checking…", ""];
  return [verdict.isSolved ? "Solved." : "Not yet.", verdict.message];
}

export function ExerciseCell({ slug, exercise, nudge, hint }: ExerciseCellProps): ReactElement {
  const { index } = exercise;
  const cell = useCell(index);
  const verdict = useVerdict(slug, exercise, cell);
  const isSolved = typeof verdict === "object" && verdict.isSolved;
  const Icon = isSolved ? CircleCheck : CircleDashed;
  const [lead, message] = wordsFor(verdict);
  function runSolution(): void {
    cell.setSource(exercise.solution);
    void cell.start();
  }
  return (
    <div data-exercise={isSolved ? "solved" : "unsolved"}>
      <Cell index={index}>
        <p
          role="status"
          className={clsx(
            "flex gap-2.5 rounded-b-[7px] border-t px-4 py-3 transition-colors",
            isSolved ? "bg-good-soft text-good" : "bg-accent-soft text-accent",
          )}
        >
          <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
          <span className="min-w-0 wrap-anywhere text-ink">
            <strong className="font-semibold">{lead}</strong> {message}
          </span>
        </p>
      </Cell>
      <div className="mt-3 max-w-measure">
        <Disclosure label="Hint">
          <div className="mb-3 pl-4.5">{nudge}</div>
        </Disclosure>
        <Disclosure label="Another hint">
          <div className="mb-3 pl-4.5">{hint}</div>
        </Disclosure>
        <Disclosure label="Solution">
          <div className="pt-1 pl-4.5">
            <StaticCode text={exercise.solution} folds className="rounded-lg border bg-sunken" />
            <Button size="sm" className="mt-3" onClick={runSolution}>
              Use this solution
            </Button>
          </div>
        </Disclosure>
      </div>
    </div>
  );
}
