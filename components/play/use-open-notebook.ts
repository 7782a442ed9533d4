import { useCallback, useEffect, useState } from "react";
import { type Notebook, parseNotebook, printNotebook } from "@/lib/notebook/file";
import { openLink } from "@/lib/notebook/links";
import { NotebookStore, type SavedNotebook, type Version } from "@/lib/notebook/storage";
import { readShortLink, shortLinkId } from "@/lib/targets/short-links";
import { starterNotebook } from "./starter-notebook";
import { heldUnsaved, recallTabNotebook, rememberTabNotebook } from "./tab-notebook";

const LEAVE_QUESTION = "Your last notebook could not be saved. Leave it, and lose its changes?";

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
  /** The notebooks deleted since the playground was opened, with their data. */
  readonly deleted: readonly SavedNotebook[];
  delete(id: string): Promise<void>;
  restore(deleted: SavedNotebook): Promise<void>;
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

function mayLeaveFor({ notebook }: Opening): boolean {
  const unsaved = heldUnsaved();
  return !unsaved || unsaved === notebook || confirm(LEAVE_QUESTION);
}

/** Which notebook the playground shows: the address's, this tab's, the latest saved, or a new one. */
export function useOpenNotebook(): OpenNotebook {
  const [store] = useState(() => new NotebookStore());
  const [opened, setOpened] = useState<OpenNotebook["opened"]>();
  const [problem, setProblem] = useState<string>();
  const [deleted, setDeleted] = useState<readonly SavedNotebook[]>([]);

  const open = useCallback<OpenNotebook["open"]>(
    async (find) => {
      try {
        const opening = await find();
        if (!opening) return;
        if (!mayLeaveFor(opening)) {
          const kept = await lastWorkedOn(store);
          return setOpened((last) => last ?? { ...kept, key: 1 });
        }
        if (opening.version) rememberTabNotebook(opening.version.id);
        setProblem(undefined);
        setOpened((last) => ({ ...opening, key: (last?.key ?? 0) + 1 }));
      } catch (error) {
        setProblem((error as Error).message);
        const fallback = await lastWorkedOn(store);
        setOpened((last) => last ?? { ...fallback, key: 1 });
      }
    },
    [store],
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

  return {
    ...{ store, opened, problem, open, deleted },
    dismissProblem: () => setProblem(undefined),
    async delete(id) {
      const saved = await store.get(id);
      await store.delete(id);
      if (saved) setDeleted((others) => [saved, ...others]);
    },
    async restore(saved) {
      const { title, data, ...rest } = parseNotebook(saved.text);
      await store.save(title, printNotebook({ ...rest, title }), undefined, data);
      setDeleted((all) => all.filter((other) => other !== saved));
    },
  };
}

export async function lastWorkedOn(store: NotebookStore): Promise<Opening> {
  const unsaved = heldUnsaved();
  // As a file, it is saved at once if it now can be.
  if (unsaved) return { notebook: unsaved, origin: "file" };
  try {
    const id = recallTabNotebook();
    const latest = async (): Promise<SavedNotebook | undefined> =>
      store.get((await store.list())[0]?.id ?? "");
    const saved = (id && (await store.get(id))) || (await latest());
    if (saved) return fromSaved(saved);
  } catch {
    // The first save will fail in the same way, and say so.
  }
  return { notebook: starterNotebook(), origin: "new" };
}
