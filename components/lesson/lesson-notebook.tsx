"use client";

import { lazy, type ReactElement, type ReactNode, Suspense, useMemo } from "react";
import type { Notebook } from "@/lib/notebook/file/notebook";
import type { RecordedAnswer } from "@/lib/notebook/run";
import { NotebookProvider } from "../notebook/notebook-provider";
import { useBrowserValue } from "../ui/use-browser-value";
import { readerProgress } from "./reader-progress";

const OrphanedEdits = lazy(() => import("./orphaned-edits"));

interface LessonNotebookProps {
  /** The reader's edits are kept under this name. */
  readonly slug: string;
  readonly original: Notebook;
  readonly answers: readonly (readonly RecordedAnswer[] | null)[];
  readonly children: ReactNode;
}

/** Runs a lesson's cells, and keeps the reader's edits across visits. */
export function LessonNotebook(props: LessonNotebookProps): ReactElement {
  const { slug, original, answers, children } = props;
  const isHydrated = useBrowserValue(() => true, false);
  const { notebook, orphans } = useMemo(
    () =>
      isHydrated ? readerProgress.restore(slug, original) : { notebook: original, orphans: [] },
    [isHydrated, slug, original],
  );
  return (
    <NotebookProvider
      notebook={notebook}
      original={original}
      answers={answers}
      onChange={(_, index, source) => readerProgress.saveEdit(slug, original, index, source)}
    >
      {children}
      {orphans.length > 0 && (
        <Suspense>
          <OrphanedEdits
            sources={orphans}
            className="mt-10 max-w-measure"
            onDiscard={() => readerProgress.discardOrphans(slug, original)}
          />
        </Suspense>
      )}
    </NotebookProvider>
  );
}
