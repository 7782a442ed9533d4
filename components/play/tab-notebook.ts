import type { Notebook } from "@/lib/notebook/file";

const KEY = "scorebook:v1:tab-notebook";

/** Makes a reload of this tab show the saved notebook, and not a link that it began as. */
export function rememberTabNotebook(id: string): void {
  if (location.hash || location.search) history.replaceState(null, "", location.pathname);
  try {
    sessionStorage.setItem(KEY, id);
  } catch {
    // A reload then shows the most recently saved notebook.
  }
}

export function recallTabNotebook(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

let unsaved: Notebook | undefined;
const warn = (event: Event): void => event.preventDefault();

/**
 * Holds work that storage refused, so that it is still there after a visit to another page of the
 * site, and the browser asks before the tab closes.
 */
export function holdUnsaved(notebook: Notebook | undefined): void {
  unsaved = notebook;
  if (notebook) addEventListener("beforeunload", warn);
  else removeEventListener("beforeunload", warn);
}

export function heldUnsaved(): Notebook | undefined {
  return unsaved;
}
