import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import {
  type Collection,
  type Judgment,
  judgmentsOf,
  type RatingChange,
  type ScoredHit,
  type SourceDocument,
  withChanges,
  withRatings,
} from "../judgments/collection";
import { protectStoredWork } from "../../notebook/storage/persistence";
import {
  BUILT_IN_ID,
  builtInWorkspace,
  type Setup,
  startingSetup,
  type Workspace,
} from "./workspace";

interface SavedCollection extends Pick<
  Collection,
  "name" | "index" | "definition" | "topics" | "top"
> {
  readonly id: string;
  readonly judgments: readonly Judgment[];
  readonly runs: readonly { name: string; rankings: [string, readonly ScoredHit[]][] }[];
}

interface Schema extends DBSchema {
  collections: { key: string; value: SavedCollection };
  /** Apart from the rest, which is still kept when these do not fit. */
  documents: { key: string; value: { id: string; documents: readonly SourceDocument[] } };
  /** A record for each, laid over the collection's own, so that two tabs keep each other's work. */
  ratings: { key: string[]; value: RatingChange & { id: string } };
  setups: { key: string; value: { id: string; setup: Setup; usedAt: number } };
}

export interface SavedName {
  readonly id: string;
  readonly name: string;
}

/** What a tab has saved. A new collection, or a change to one's lists, is to be loaded again. */
export type SavedChange = { readonly id: string } & (
  | { readonly kind: "ratings"; readonly changes: readonly RatingChange[] }
  | { readonly kind: "setup"; readonly setup: Setup }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "collection" | "deleted" }
);

const DATABASE = "scorebook-workbench";
/** A new store or shape of record takes the next version, and a step in `upgrade`. */
const DATABASE_VERSION = 1;

/** An array sorts after every string, so this spans all the keys that begin with the id. */
function ratingsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

/** The workbench's collections in this browser. Every method rejects if storage is full or blocked. */
export class WorkspaceStore {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;
  private channel: BroadcastChannel | undefined;

  /**
   * Tells other tabs what this one saves, and hears what they do, so that none saves over work that
   * it has not seen. Returns a way to stop.
   */
  watch(listener: (change: SavedChange) => void): () => void {
    const channel = (this.channel = new BroadcastChannel(DATABASE));
    channel.onmessage = ({ data }: MessageEvent<SavedChange>) => listener(data);
    return () => {
      channel.close();
      if (this.channel === channel) this.channel = undefined;
    };
  }

  /** The imported collections. */
  async list(): Promise<SavedName[]> {
    const saved = await (await this.open()).getAll("collections");
    return saved.filter(({ id }) => id !== BUILT_IN_ID).map(({ id, name }) => ({ id, name }));
  }

  /** Without an id, the one last used. One that is gone gives the built-in workspace. */
  async load(wanted?: string): Promise<Workspace> {
    const database = await this.open();
    const setups = (await database.getAll("setups")).sort((a, b) => b.usedAt - a.usedAt);
    const id = wanted ?? setups[0]?.id ?? BUILT_IN_ID;
    const saved = await database.get("collections", id);
    const builtIn = id === BUILT_IN_ID ? await builtInWorkspace() : undefined;
    const documents =
      builtIn?.collection.documents ?? (await database.get("documents", id))?.documents;
    const base = saved ? restored(saved, documents ?? []) : builtIn?.collection;
    if (!base) return this.load(BUILT_IN_ID);
    const ratings = withChanges(base.ratings, await database.getAll("ratings", ratingsOf(id)));
    const setup = setups.find((each) => each.id === id)?.setup ?? builtIn?.setup;
    return { id, collection: withRatings(base, ratings), setup: setup ?? startingSetup(base) };
  }

  /** All but its documents. */
  async saveCollection(id: string, collection: Collection): Promise<void> {
    const { name, index, definition, topics, top } = collection;
    const runs = collection.runs.map((run) => ({ name: run.name, rankings: [...run.rankings] }));
    const saved = {
      id,
      name,
      index,
      definition,
      topics,
      top,
      runs,
      judgments: judgmentsOf(collection),
    };
    await (await this.open()).put("collections", saved);
    this.announce({ kind: "collection", id });
  }

  async rename(id: string, name: string): Promise<void> {
    const { store, done } = (await this.open()).transaction("collections", "readwrite");
    const renaming = store.get(id).then((saved) => saved && store.put({ ...saved, name }));
    await Promise.all([renaming, done]);
    this.announce({ kind: "name", id, name });
  }

  async saveDocuments(id: string, documents: readonly SourceDocument[]): Promise<void> {
    await (await this.open()).put("documents", { id, documents });
    this.announce({ kind: "collection", id });
  }

  async saveRatings(id: string, changes: readonly RatingChange[]): Promise<void> {
    const { store, done } = (await this.open()).transaction("ratings", "readwrite");
    await Promise.all([...changes.map((change) => store.put({ ...change, id })), done]);
    protectStoredWork();
    this.announce({ kind: "ratings", id, changes });
  }

  async saveSetup(id: string, setup: Setup): Promise<void> {
    await (await this.open()).put("setups", { id, setup, usedAt: Date.now() });
    this.announce({ kind: "setup", id, setup });
  }

  async delete(id: string): Promise<void> {
    const stores = ["collections", "documents", "setups"] as const;
    const transaction = (await this.open()).transaction([...stores, "ratings"], "readwrite");
    await Promise.all([
      ...stores.map((name) => transaction.objectStore(name).delete(id)),
      transaction.objectStore("ratings").delete(ratingsOf(id)),
      transaction.done,
    ]);
    this.announce({ kind: "deleted", id });
  }

  private announce(change: SavedChange): void {
    this.channel?.postMessage(change);
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => void (this.connection = undefined);
    this.connection ??= openDB<Schema>(DATABASE, DATABASE_VERSION, {
      upgrade(database) {
        database.createObjectStore("collections", { keyPath: "id" });
        database.createObjectStore("documents", { keyPath: "id" });
        database.createObjectStore("setups", { keyPath: "id" });
        database.createObjectStore("ratings", { keyPath: ["id", "topic", "document"] });
      },
      // A newer release in another tab is waiting to upgrade.
      blocking(_version, _nextVersion, event) {
        (event.target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    });
    this.connection.catch(forget);
    return this.connection;
  }
}

function restored(saved: SavedCollection, documents: readonly SourceDocument[]): Collection {
  const { name, index, definition, topics, top } = saved;
  const runs = saved.runs.map((run) => ({ name: run.name, rankings: new Map(run.rankings) }));
  const ratings = withChanges(new Map(), saved.judgments);
  return { name, index, definition, documents, topics, ratings, runs, ...(top && { top }) };
}
