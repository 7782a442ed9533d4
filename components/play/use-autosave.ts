import { useEffect, useRef, useState } from "react";
import type { Notebook } from "@/lib/notebook/file";
import { Autosave, type NotebookStore, type SaveState } from "@/lib/notebook/storage";
import { holdUnsaved, rememberTabNotebook } from "./tab-notebook";
import type { Opening } from "./use-open-notebook";

export interface Saving {
  readonly state: SaveState;
  /** The last failure, which stands while later saves are tried. */
  readonly failure?: Extract<SaveState, { kind: "failed" }>["cause"];
  /** The id that this tab's notebook last took because another tab had changed it. */
  readonly copyId?: string;
  retry(): void;
}

/**
 * Saves every change. A link or a new notebook is not stored until it is edited, and then as a
 * notebook of its own.
 */
export function useAutosave(store: NotebookStore, opening: Opening, notebook: Notebook): Saving {
  const [saving, setSaving] = useState<Omit<Saving, "retry">>({
    state: opening.version
      ? { kind: "saved", id: opening.version.id, isCopy: false }
      : { kind: "untouched" },
  });
  const [autosave] = useState(
    () =>
      new Autosave(store, opening.version, (state) =>
        setSaving((last) => ({
          state,
          failure:
            state.kind === "failed"
              ? state.cause
              : state.kind === "saving"
                ? last.failure
                : undefined,
          copyId: state.kind === "saved" && state.isCopy ? state.id : last.copyId,
        })),
      ),
  );

  const stored = useRef(opening.origin === "file" ? undefined : opening.notebook);
  useEffect(() => {
    if (notebook === stored.current) return;
    stored.current = notebook;
    void autosave.save(notebook);
  }, [autosave, notebook]);

  const { state, failure } = saving;
  useEffect(() => {
    if (state.kind === "saved") rememberTabNotebook(state.id);
    if (state.kind !== "saving") return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [state]);
  useEffect(() => holdUnsaved(failure && notebook), [failure, notebook]);

  return { ...saving, retry: () => void autosave.save(notebook) };
}
