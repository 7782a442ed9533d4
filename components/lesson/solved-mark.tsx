"use client";

import { Check } from "lucide-react";
import { type ReactElement, useSyncExternalStore } from "react";
import { readerProgress } from "./reader-progress";

export function SolvedMark({ slug }: { slug: string }): ReactElement | null {
  const isSolved = useSyncExternalStore(
    readerProgress.subscribe,
    () => readerProgress.isSolved(slug),
    () => false,
  );
  if (!isSolved) return null;
  return <Check role="img" aria-label="solved" className="size-3.5 shrink-0 stroke-3 text-good" />;
}
