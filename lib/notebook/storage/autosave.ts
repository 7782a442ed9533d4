import { type Notebook, printNotebook } from "../file";
import type { NotebookStore, Version } from "./notebook-store";
import { protectStoredWork } from "./persistence";

export type SaveState =
  | { readonly kind: "untouched" | "saving" }
  /** `isCopy`: another tab changed or deleted the notebook, so this one took a new id. */
  | { readonly kind: "saved"; readonly id: string; readonly isCopy: boolean }
  | { readonly kind: "failed"; readonly cause: "full" | "blocked" | "outdated" };

/** Saves one tab's notebook at every change: at once, or right after the save that is under way. */
export class Autosave {
  private waiting: Notebook | undefined;
  private isSaving: boolean = false;

  constructor(
    private readonly store: NotebookStore,
    private version: Version | undefined,
    private readonly report: (state: SaveState) => void,
  ) {}

  /** Never rejects: the outcome is reported, and the next change tries again. */
  async save(notebook: Notebook): Promise<void> {
    this.waiting = notebook;
    if (this.isSaving) return;
    this.isSaving = true;
    this.report({ kind: "saving" });
    const startId = this.version?.id;
    let state: SaveState;
    do {
      const next: Notebook = this.waiting;
      this.waiting = undefined;
      try {
        const text = printNotebook({ ...next, data: [] });
        this.version = await this.store.save(next.title, text, this.version, next.data);
        protectStoredWork();
        const { id } = this.version;
        state = { kind: "saved", id, isCopy: startId !== undefined && id !== startId };
      } catch (error) {
        state = { kind: "failed", cause: causeOf(error) };
      }
    } while (this.waiting);
    this.isSaving = false;
    this.report(state);
  }
}

function causeOf(error: unknown): "full" | "blocked" | "outdated" {
  const name = (error as Error | null)?.name;
  if (name === "QuotaExceededError") return "full";
  return name === "VersionError" ? "outdated" : "blocked";
}
