"use client";

import { Check } from "lucide-react";
import { type ReactElement, useSyncExternalStore } from "react";
import { LessonProgress } from "@/lib/course/lessons/progress";

/** The progress of whoever is reading in this browser. */
export const readerProgress: LessonProgress = new LessonProgress(() => localStorage);

export function SolvedMark({ slug }: { slug: string }): ReactElement | null {
  const isSolved = useSyncExternalStore(
    readerProgress.subscribe,
    () => readerProgress.isSolved(slug),
    () => false,
  );
  if (!isSolved) return null;
  return <Check role="img" aria-label="solved" className="size-3.5 shrink-0 stroke-3 text-good" />;
}
