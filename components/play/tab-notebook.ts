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
