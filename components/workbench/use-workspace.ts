import { useEffect, useState } from "react";
import {
  BUILT_IN_ID,
  builtInWorkspace,
  type Setup,
  startingSetup,
  type Workspace,
} from "@/notebook/evaluation/workspace";
import { type SavedName, WorkspaceStore } from "@/notebook/evaluation/workspace-store";
import { type RatingChange, withChanges } from "@/notebook/judgments/collection";
import type { Pairing } from "@/notebook/judgments/pair";

const store = new WorkspaceStore();

const NOT_SAVED =
  "This browser's storage is full or blocked, so your work here will not survive a reload. Export it to keep it.";
const DOCUMENTS_NOT_SAVED =
  "The documents do not fit in this browser's storage. Your ratings are kept; after a reload, import the documents again.";
const NOT_LOADED = "The collection could not be loaded. Check the connection, and reload the page.";

export interface WorkspaceActions {
  open(id: string): void;
  setSetup(setup: Setup): void;
  rate(change: RatingChange): void;
  adopt(pairing: Pairing): void;
  /** Forgets an imported collection, or what was done to the built-in one. */
  remove(): void;
}

interface WorkspaceState {
  readonly workspace: Workspace | undefined;
  readonly imported: readonly SavedName[];
  readonly warning: string | undefined;
  readonly actions: WorkspaceActions;
}

/** The open workspace, saved at every change. */
export function useWorkspace(): WorkspaceState {
  // Those opened earlier stay here, so that none is lost by switching when it could not be saved.
  const [opened, setOpened] = useState<readonly Workspace[]>([]);
  const [imported, setImported] = useState<readonly SavedName[]>([]);
  const [warning, setWarning] = useState<string>();
  const workspace = opened.at(0);

  useEffect(() => {
    store.list().then(setImported, () => setWarning(NOT_SAVED));
    store
      .load()
      .catch(builtInWorkspace)
      .then(
        (first) => setOpened((all) => (all.length > 0 ? all : [first])),
        () => setWarning(NOT_LOADED),
      );
  }, []);

  const keep = (saving: Promise<void>, message: string = NOT_SAVED): void =>
    void saving.catch(() => setWarning((earlier) => (earlier === NOT_SAVED ? earlier : message)));
  const put = (next: Workspace): void =>
    setOpened((all) => [next, ...all.filter(({ id }) => id !== next.id)]);
  const show = (next: Workspace): void => {
    put(next);
    keep(store.saveSetup(next.id, next.setup));
  };
  const load = (id: string): void =>
    void store
      .load(id)
      .catch(builtInWorkspace)
      .then(show, () => setWarning(NOT_LOADED));
  const open = (id: string): void => {
    const known = opened.find((each) => each.id === id);
    if (known) show(known);
    else load(id);
  };

  const actions: WorkspaceActions = {
    open,
    setSetup: (setup) => workspace && show({ ...workspace, setup }),
    rate(change) {
      if (!workspace) return;
      const ratings = withChanges(workspace.collection.ratings, [change]);
      put({ ...workspace, collection: { ...workspace.collection, ratings } });
      keep(store.saveRatings(workspace.id, [change]));
    },
    adopt({ collection, isNew, judgments, template }) {
      if (!workspace) return;
      const id = isNew ? `imported-${Date.now()}` : workspace.id;
      const setup = isNew ? startingSetup(collection) : workspace.setup;
      const [baseline, candidate] = setup.sides;
      const sides = [baseline, template ? { ...candidate, template, run: undefined } : candidate];
      show({ id, collection, setup: { ...setup, sides } });
      keep(store.saveCollection(id, collection));
      if (isNew) setImported((all) => [...all, { id, name: collection.name }]);
      else keep(store.saveRatings(id, judgments));
      if (isNew || collection.documents !== workspace.collection.documents) {
        keep(store.saveDocuments(id, collection.documents), DOCUMENTS_NOT_SAVED);
      }
    },
    remove() {
      if (!workspace) return;
      const isOther = ({ id }: { id: string }): boolean => id !== workspace.id;
      setImported((all) => all.filter(isOther));
      keep(store.delete(workspace.id));
      if (workspace.id === BUILT_IN_ID) load(BUILT_IN_ID);
      else open(BUILT_IN_ID);
    },
  };
  return { workspace, imported, warning, actions };
}
