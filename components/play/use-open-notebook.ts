import { useCallback, useEffect, useState } from "react";
import { type Notebook, parseNotebook } from "@/notebook/file";
import { openLink } from "@/notebook/links";
import { NotebookStore, type SavedNotebook, type Version } from "@/notebook/storage";
import { readShortLink, shortLinkId } from "@/notebook/targets/short-links";
import { STARTER_NOTEBOOK } from "./starter-notebook";
import { recallTabNotebook, rememberTabNotebook } from "./tab-notebook";

/** A notebook, and where it came from. */
export interface Opening {
  readonly notebook: Notebook;
  readonly origin: "new" | "saved" | "file" | "link" | "damaged-link";
  readonly version?: Version;
}

export interface OpenNotebook {
  readonly store: NotebookStore;
  /** Absent until storage has answered. `key` changes with each notebook that is opened. */
  readonly opened?: Opening & { readonly key: number };
  /** Why the last thing asked for did not open. */
  readonly problem?: string;
  /** Shows what `find` gives. If it gives nothing or throws, the present notebook stays. */
  open(find: () => Opening | undefined | Promise<Opening | undefined>): Promise<void>;
  dismissProblem(): void;
}

export function fromSaved(saved: SavedNotebook): Opening {
  return { notebook: parseNotebook(saved.text), origin: "saved", version: saved };
}

export async function fromLink(address: string): Promise<Opening | undefined> {
  const shortId = shortLinkId(address);
  if (shortId) return { notebook: parseNotebook(await readShortLink(shortId)), origin: "link" };
  const link = openLink(address);
  return link && { notebook: link.notebook, origin: link.isDamaged ? "damaged-link" : "link" };
}

/** Which notebook the playground shows: the address's, this tab's, the latest saved, or a new one. */
export function useOpenNotebook(mayLeave: () => boolean): OpenNotebook {
  const [store] = useState(() => new NotebookStore());
  const [opened, setOpened] = useState<OpenNotebook["opened"]>();
  const [problem, setProblem] = useState<string>();

  const open = useCallback<OpenNotebook["open"]>(
    async (find) => {
      try {
        const opening = await find();
        if (!opening || !mayLeave()) return;
        if (opening.version) rememberTabNotebook(opening.version.id);
        setProblem(undefined);
        setOpened((last) => ({ ...opening, key: (last?.key ?? 0) + 1 }));
      } catch (error) {
        setProblem((error as Error).message);
        const fallback = await lastWorkedOn(store);
        setOpened((last) => last ?? { ...fallback, key: 1 });
      }
    },
    [mayLeave, store],
  );

  useEffect(() => {
    const followAddress = (): void => void open(() => fromLink(location.href));
    const arrive = (): void =>
      void open(async () => (await fromLink(location.href)) ?? lastWorkedOn(store));
    // After a client-side navigation, the address is this page's only once the effects have run.
    const timer = setTimeout(arrive);
    addEventListener("hashchange", followAddress);
    return () => {
      clearTimeout(timer);
      removeEventListener("hashchange", followAddress);
    };
  }, [open, store]);

  return { store, opened, problem, open, dismissProblem: () => setProblem(undefined) };
}

export async function lastWorkedOn(store: NotebookStore): Promise<Opening> {
  try {
    const id = recallTabNotebook();
    const latest = async (): Promise<SavedNotebook | undefined> =>
      store.get((await store.list())[0]?.id ?? "");
    const saved = (id && (await store.get(id))) || (await latest());
    if (saved) return fromSaved(saved);
  } catch {
    // The first save will fail in the same way, and say so.
  }
  return { notebook: STARTER_NOTEBOOK, origin: "new" };
}
