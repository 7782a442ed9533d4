import { type DBSchema, type IDBPDatabase, openDB } from "idb";

export interface SavedNotebook {
  readonly id: string;
  /** Counts the saves, so that a tab can tell when another has saved since. */
  readonly revision: number;
  readonly title: string;
  /** The notebook file. */
  readonly text: string;
  /** Milliseconds since the epoch. */
  readonly savedAt: number;
}

/** Which saved notebook, and which state of it, a tab's edits began from. */
export type Version = Pick<SavedNotebook, "id" | "revision">;

interface Schema extends DBSchema {
  notebooks: { key: string; value: SavedNotebook };
}

const DATABASE = "scorebook";
/** A new store or shape of record takes the next version, and a step in `upgrade`. */
const DATABASE_VERSION = 1;

/** The notebooks kept in this browser. Every method rejects if storage is full or blocked. */
export class NotebookStore {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  /** The most recently saved comes first. */
  async list(): Promise<SavedNotebook[]> {
    const saved = await (await this.open()).getAll("notebooks");
    return saved.sort((a, b) => b.savedAt - a.savedAt);
  }

  async get(id: string): Promise<SavedNotebook | undefined> {
    return (await this.open()).get("notebooks", id);
  }

  /**
   * Replaces `base`, unless another tab has saved over it since: then, as when there is no `base`,
   * the text is saved under a new id, and both tabs' work is kept.
   */
  async save(title: string, text: string, base?: Version): Promise<SavedNotebook> {
    const { store, done } = (await this.open()).transaction("notebooks", "readwrite");
    async function write(): Promise<SavedNotebook> {
      const stored = base && (await store.get(base.id));
      const isCurrent = base !== undefined && stored?.revision === base.revision;
      const version = isCurrent ? base : { id: newId(), revision: 0 };
      const saved = {
        id: version.id,
        revision: version.revision + 1,
        title,
        text,
        savedAt: Date.now(),
      };
      await store.put(saved);
      return saved;
    }
    const [saved] = await Promise.all([write(), done]);
    return saved;
  }

  async delete(id: string): Promise<void> {
    await (await this.open()).delete("notebooks", id);
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => void (this.connection = undefined);
    this.connection ??= openDB<Schema>(DATABASE, DATABASE_VERSION, {
      upgrade(database, oldVersion) {
        if (oldVersion < 1) database.createObjectStore("notebooks", { keyPath: "id" });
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

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
