import { type Dispatch, useMemo, useReducer } from "react";
import type { Notebook } from "@/lib/notebook/file";
import { applyEdit, type Draft, type Edit, startDraft } from "@/lib/notebook/file/draft";
import type { NotebookProviderProps } from "../notebook/notebook-provider";

export interface DraftHandle {
  readonly draft: Draft;
  readonly edit: Dispatch<Edit>;
  /** Ties a `NotebookProvider` to the draft. */
  readonly provided: Pick<NotebookProviderProps, "notebook" | "cellIds" | "onChange">;
}

export function useDraft(start: Notebook): DraftHandle {
  const [draft, edit] = useReducer(applyEdit, start, startDraft);
  const { notebook, ids } = draft;
  const cellIds = useMemo(
    () => ids.filter((_, at) => notebook.blocks[at].kind === "cell").map(String),
    [ids, notebook],
  );

  function onChange(next: Notebook, index: number): void {
    const at = ids.indexOf(Number(cellIds[index]));
    edit({ kind: "type", at, block: next.blocks[at] });
  }

  return { draft, edit, provided: { notebook, cellIds, onChange } };
}
