"use client";

import {
  lazy,
  type ReactElement,
  type ReactNode,
  Suspense,
  useDeferredValue,
  useMemo,
  useSyncExternalStore,
} from "react";
import { chosenDialect, FIRST_DIALECT, watchDialect } from "@/lib/dialects/choice";
import type { Notebook } from "@/lib/notebook/file/notebook";
import { answersIn, type Prebuilt } from "@/lib/notebook/run/prebuilt";
import { NotebookProvider } from "../notebook/notebook-provider";
import { readerProgress } from "./reader-progress";

const OrphanedEdits = lazy(() => import("./orphaned-edits"));

interface LessonNotebookProps {
  /** The reader's edits are kept under this name. */
  readonly slug: string;
  readonly original: Notebook;
  readonly answers: Prebuilt;
  readonly children: ReactNode;
}

/** Runs a lesson's cells in the reader's dialect, and keeps their edits across visits. */
export function LessonNotebook(props: LessonNotebookProps): ReactElement {
  const { slug, original, answers, children } = props;
  // Deferred, so that a view whose code is still on its way is not swapped for a placeholder.
  const chosen = useDeferredValue(
    useSyncExternalStore(watchDialect, chosenDialect, () => undefined),
  );
  const isHydrated = chosen !== undefined;
  const dialect = chosen ?? FIRST_DIALECT;
  const { notebook, orphans } = useMemo(
    () =>
      isHydrated ? readerProgress.restore(slug, original) : { notebook: original, orphans: [] },
    [isHydrated, slug, original],
  );
  return (
    <NotebookProvider
      notebook={notebook}
      original={original}
      dialect={dialect}
      prebuilt={isHydrated ? undefined : answers}
      answers={answersIn(answers, dialect)}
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
