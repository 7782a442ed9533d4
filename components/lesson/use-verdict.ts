import { useEffect, useState } from "react";
import type { Exercise, Verdict } from "@/lib/course/exercise/check";
import { type CellRun, isCurrent } from "@/lib/notebook/run";
import { openBrowserSandbox } from "@/lib/targets/browser";
import { useNotebookState } from "../notebook/notebook-provider";
import { type CellHandle } from "../notebook/use-cell";
import { useTargetAt } from "../notebook/use-notebook";
import { readerProgress } from "./reader-progress";

/**
 * Checks each new run of an exercise's cell. The answer that came with the page is not a try, and
 * a verdict lasts only while the cell, and those above it, are as they ran.
 */
export function useVerdict(
  slug: string,
  exercise: Exercise,
  cell: CellHandle,
): Verdict | "untried" | "changed" | "checking" {
  const { run, time, before } = cell;
  const { notebook, original = notebook } = useNotebookState();
  const [checked, setChecked] = useState<{ attempt: CellRun; verdict: Verdict }>();
  const target = useTargetAt(run?.cell.before ?? before);
  const attempt = time === undefined ? undefined : run;
  useEffect(() => {
    if (!attempt) return;
    let isLatest = true;
    const context = { original, target, openSandbox: openBrowserSandbox };
    void import("@/lib/course/exercise/check")
      .then(({ checkExercise }) => checkExercise(exercise, attempt, context))
      .catch(() => ({ isSolved: false, message: "The check did not finish. Run it again." }))
      .then((verdict) => {
        if (verdict.isSolved) readerProgress.markSolved(slug);
        if (isLatest) setChecked({ attempt, verdict });
      });
    return () => {
      isLatest = false;
    };
  }, [slug, exercise, attempt, target, original]);
  if (!attempt) return "untried";
  if (!isCurrent(attempt, cell)) return "changed";
  return checked?.attempt === attempt ? checked.verdict : "checking";
}
