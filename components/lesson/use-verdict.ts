import { useEffect, useState } from "react";
import type { Exercise, Verdict } from "@/notebook/exercise/check";
import { type CellHandle, useTargetAt } from "../cell";
import { readerProgress } from "./reader-progress";

/** Checks each new run of an exercise's cell. The answer that came with the page is not a try. */
export function useVerdict(
  slug: string,
  exercise: Exercise,
  { run, time, before, notebook: { variables } }: CellHandle,
): Verdict | undefined {
  const [verdict, setVerdict] = useState<Verdict>();
  const target = useTargetAt(run?.cell.before ?? before);
  const attempt = time === undefined ? undefined : run;
  useEffect(() => {
    if (!attempt) return;
    let isLatest = true;
    void import("@/notebook/exercise/check")
      .then(({ checkExercise }) => checkExercise(exercise, attempt, target, variables))
      .catch(() => ({ isSolved: false, message: "The check did not finish. Run it again." }))
      .then((found) => {
        if (found.isSolved) readerProgress.markSolved(slug);
        if (isLatest) setVerdict(found);
      });
    return () => {
      isLatest = false;
    };
  }, [slug, exercise, attempt, target, variables]);
  return verdict;
}
