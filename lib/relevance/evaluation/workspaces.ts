import { type RatingChange, withChanges, withRatings } from "../judgments/collection";
import type { Pairing } from "../judgments/pair";
import {
  BUILT_IN_ID,
  builtInWorkspace,
  type Setup,
  setupAfterImport,
  type Workspace,
} from "./workspace";
import { type SavedChange, type SavedName, WorkspaceStore } from "./workspace-store";

const NOT_SAVED =
  "This browser's storage is full or blocked, so your work here will not survive a reload. Export it to keep it.";
const DOCUMENTS_NOT_SAVED =
  "The documents do not fit in this browser's storage. Your ratings are kept; after a reload, import the documents again.";
const NOT_LOADED = "The collection could not be loaded. Check the connection, and reload the page.";

export interface WorkspacesState {
  /** The open one. */
  readonly workspace?: Workspace;
  readonly imported: readonly SavedName[];
  readonly warning?: string;
}

/** One tab's workspaces. Every change is saved, and those that other tabs save are taken in. */
export class Workspaces {
  state: WorkspacesState = { imported: [] };
  /** Those opened earlier stay here, so that none is lost by switching when it could not be saved. */
  private readonly opened: Map<string, Workspace> = new Map();
  private readonly store: WorkspaceStore = new WorkspaceStore();
  /** Loads and other tabs' changes take turns, so that a load undoes no change that came after it. */
  private turns: Promise<void> = Promise.resolve();
  private listener: (() => void) | undefined;

  /** Opens the workspace last used, and calls back at each new `state`. Returns a way to stop. */
  start(listener: () => void): () => void {
    this.listener = listener;
    this.list().catch(() => this.set({ warning: NOT_SAVED }));
    this.inTurn(async () => this.put(this.state.workspace ?? (await this.load())));
    return this.store.watch((change) => this.inTurn(() => this.takeIn(change)));
  }

  open(id: string): void {
    this.inTurn(async () => this.show(this.opened.get(id) ?? (await this.load(id))));
  }

  setSetup(setup: Setup): void {
    if (this.state.workspace) this.show({ ...this.state.workspace, setup });
  }

  rate(change: RatingChange): void {
    const id = this.state.workspace?.id;
    if (id === undefined) return;
    this.apply({ kind: "ratings", id, changes: [change] });
    this.keep(this.store.saveRatings(id, [change]));
  }

  rename(name: string): void {
    const id = this.state.workspace?.id;
    if (id === undefined) return;
    this.apply({ kind: "name", id, name });
    this.keep(this.store.rename(id, name));
  }

  adopt(pairing: Pairing): void {
    const { workspace, imported } = this.state;
    if (!workspace) return;
    const { isNew, judgments } = pairing;
    const id = isNew ? `imported-${Date.now()}` : workspace.id;
    const name = isNew ? unusedName(pairing.collection.name, imported) : pairing.collection.name;
    const collection = { ...pairing.collection, name };
    if (isNew) this.set({ imported: [...imported, { id, name }] });
    this.show({ id, collection, setup: setupAfterImport(workspace.setup, pairing) });
    this.keep(this.store.saveCollection(id, collection));
    if (!isNew) this.keep(this.store.saveRatings(id, judgments));
    if (isNew || collection.documents !== workspace.collection.documents) {
      this.keep(this.store.saveDocuments(id, collection.documents), DOCUMENTS_NOT_SAVED);
    }
  }

  /** Forgets an imported collection, or what was done to the built-in one. */
  remove(): void {
    const id = this.state.workspace?.id;
    if (id === undefined) return;
    this.keep(this.store.delete(id));
    this.inTurn(() => this.forget(id));
  }

  private async takeIn(change: SavedChange): Promise<void> {
    const { kind, id } = change;
    const { workspace } = this.state;
    if (kind === "deleted") {
      const verb = id === BUILT_IN_ID ? "reset" : "deleted";
      const warning = `“${workspace?.collection.name}” was ${verb} in another tab.`;
      if (workspace?.id === id) this.set({ warning });
      await this.forget(id);
    } else if (kind === "collection") {
      await this.list();
      const saved = this.opened.has(id) ? await this.store.load(id) : undefined;
      if (saved?.id !== id) return;
      this.update(id, (known) => {
        // A collection gets its documents once. Those here may not have fitted in storage.
        const own = known.collection.documents;
        const documents = own.length > 0 ? own : saved.collection.documents;
        return { ...known, collection: { ...saved.collection, documents } };
      });
    } else this.apply(change);
  }

  private apply(change: SavedChange): void {
    const { id } = change;
    if (change.kind === "setup") this.update(id, (known) => ({ ...known, setup: change.setup }));
    if (change.kind === "ratings") {
      this.update(id, ({ collection, setup }) => {
        const ratings = withChanges(collection.ratings, change.changes);
        return { id, setup, collection: withRatings(collection, ratings) };
      });
    }
    if (change.kind === "name") {
      const { name } = change;
      this.update(id, (known) => ({ ...known, collection: { ...known.collection, name } }));
      this.set({
        imported: this.state.imported.map((each) => (each.id === id ? { id, name } : each)),
      });
    }
  }

  private async forget(id: string): Promise<void> {
    this.opened.delete(id);
    if (this.state.workspace?.id === id) {
      this.show(this.opened.get(BUILT_IN_ID) ?? (await this.load(BUILT_IN_ID)));
    }
    this.set({ imported: this.state.imported.filter((each) => each.id !== id) });
  }

  private async list(): Promise<void> {
    const saved = await this.store.list();
    const unsaved = this.state.imported.filter(({ id }) => !saved.some((each) => each.id === id));
    this.set({ imported: [...saved, ...unsaved] });
  }

  private load(id?: string): Promise<Workspace> {
    return this.store.load(id).catch(builtInWorkspace);
  }

  private inTurn(work: () => Promise<void>): void {
    this.turns = this.turns.then(work).catch(() => this.set({ warning: NOT_LOADED }));
  }

  private keep(saving: Promise<void>, warning: string = NOT_SAVED): void {
    saving.catch(() => this.state.warning === NOT_SAVED || this.set({ warning }));
  }

  private show(workspace: Workspace): void {
    this.put(workspace);
    this.keep(this.store.saveSetup(workspace.id, workspace.setup));
  }

  private put(workspace: Workspace): void {
    this.opened.set(workspace.id, workspace);
    this.set({ workspace });
  }

  private update(id: string, change: (known: Workspace) => Workspace): void {
    const known = this.opened.get(id);
    if (known && this.state.workspace?.id === id) this.put(change(known));
    else if (known) this.opened.set(id, change(known));
  }

  private set(news: Partial<WorkspacesState>): void {
    this.state = { ...this.state, ...news };
    this.listener?.();
  }
}

/** Many collections come from a file named corpus.jsonl. */
function unusedName(wanted: string, others: readonly SavedName[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
  return name;
}
