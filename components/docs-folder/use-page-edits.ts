import { useState } from "react";
import { LessonProgress } from "@/lib/course/lessons/progress";
import type { Notebook } from "@/lib/notebook/file";
import type { NotebookProviderProps } from "../notebook/notebook-provider";
import { type DraftHandle, useDraft } from "../play/use-draft";

/** Kept only for the tab, since another day the same address may serve another folder. */
const keptEdits = new LessonProgress(() => sessionStorage);

export interface PageEdits extends DraftHandle {
  readonly provided: DraftHandle["provided"] & Pick<NotebookProviderProps, "original">;
  /** The text of edits whose cell the file no longer has. */
  readonly orphans: readonly string[];
  /** Returns a way to undo it. */
  discardOrphans(): () => void;
}

/** One version of a served page, with the reader's edits to it and to earlier versions. */
export function usePageEdits(page: Notebook, path: string): PageEdits {
  const name = `/docs/${path}`;
  const [{ notebook, orphans }] = useState(() => keptEdits.restore(name, page));
  const edited = useDraft(notebook);
  // It gains the same cells but none of the typing, so that it is what Reset returns to.
  const untyped = useDraft(page);
  const original = untyped.draft.notebook;
  return {
    draft: edited.draft,
    edit(change) {
      edited.edit(change);
      untyped.edit(change);
    },
    provided: {
      ...edited.provided,
      original,
      onChange(next, index, source) {
        edited.provided.onChange?.(next, index, source);
        keptEdits.saveEdit(name, original, index, source);
      },
    },
    orphans,
    discardOrphans: () => keptEdits.discardOrphans(name, original),
  };
}
