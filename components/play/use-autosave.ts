import { type RefObject, useEffect, useRef, useState } from "react";
import type { Notebook } from "@/notebook/file";
import { Autosave, type NotebookStore, type SaveState } from "@/notebook/storage";
import { rememberTabNotebook } from "./tab-notebook";
import type { Opening } from "./use-open-notebook";

export interface Saving {
  readonly state: SaveState;
  /** The last failure, which stands while later saves are tried. */
  readonly failure?: Extract<SaveState, { kind: "failed" }>["cause"];
  /** Another tab's change made this tab's notebook a copy. */
  readonly isCopy: boolean;
  retry(): void;
}

/**
 * Saves every change. A link or a new notebook is not stored until it is edited, and then as a
 * notebook of its own. `atRiskRef` is kept true while there is work that could not be saved.
 */
export function useAutosave(
  store: NotebookStore,
  opening: Opening,
  notebook: Notebook,
  atRiskRef: RefObject<boolean>,
): Saving {
  const [saving, setSaving] = useState<Omit<Saving, "retry">>({
    state: opening.version
      ? { kind: "saved", id: opening.version.id, isCopy: false }
      : { kind: "untouched" },
    isCopy: false,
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
          isCopy: last.isCopy || (state.kind === "saved" && state.isCopy),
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
    if (state.kind !== "saving" && state.kind !== "failed") return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [state]);
  useEffect(() => void (atRiskRef.current = failure !== undefined), [atRiskRef, failure]);

  return { ...saving, retry: () => void autosave.save(notebook) };
}
