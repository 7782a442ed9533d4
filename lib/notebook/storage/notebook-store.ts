import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { dataLines } from "../file/data";
import { dataKey, type ImportedData } from "../file/notebook";

export interface SavedNotebook {
  readonly id: string;
  /** Counts the saves, so that a tab can tell when another has saved since. */
  readonly revision: number;
  readonly title: string;
  /** The notebook file. Only `get` gives it with its imported data. */
  readonly text: string;
  /** Tells whether the imported data has changed since this save. */
  readonly dataKey?: string;
  /** Milliseconds since the epoch. */
  readonly savedAt: number;
}

/** Which saved notebook, and which state of it, a tab's edits began from. */
export type Version = Pick<SavedNotebook, "id" | "revision">;

interface Schema extends DBSchema {
  notebooks: { key: string; value: SavedNotebook };
  /**
   * The end of a notebook's file, in pieces whose keys start with its id. It is kept apart so that
   * typing does not rewrite it.
   */
  data: { key: string; value: string };
}

const DATABASE = "scorebook";
/** A new store or shape of record takes the next version, and a step in `upgrade`. */
const DATABASE_VERSION = 2;

/** The notebooks kept in this browser. Every method rejects if storage is full or blocked. */
export class NotebookStore {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  /** The most recently saved comes first. */
  async list(): Promise<SavedNotebook[]> {
    const saved = await (await this.open()).getAll("notebooks");
    return saved.sort((a, b) => b.savedAt - a.savedAt);
  }

  async get(id: string): Promise<SavedNotebook | undefined> {
    const transaction = (await this.open()).transaction(["notebooks", "data"]);
    const [saved, pieces] = await Promise.all([
      transaction.objectStore("notebooks").get(id),
      transaction.objectStore("data").getAll(piecesOf(id)),
    ]);
    return saved && { ...saved, text: saved.text + pieces.join("") };
  }

  /**
   * Replaces `base`, unless another tab has saved over it since: then, as when there is no `base`,
   * the text is saved under a new id, and both tabs' work is kept.
   */
  async save(
    title: string,
    text: string,
    base?: Version,
    data: readonly ImportedData[] = [],
  ): Promise<SavedNotebook> {
    const transaction = (await this.open()).transaction(["notebooks", "data"], "readwrite");
    const store = transaction.objectStore("notebooks");
    const key = data.map(dataKey).join("\n") || undefined;
    async function write(): Promise<SavedNotebook> {
      const stored = base && (await store.get(base.id));
      const isCurrent = base !== undefined && stored?.revision === base.revision;
      const version = isCurrent ? base : { id: newId(), revision: 0 };
      const saved = {
        id: version.id,
        revision: version.revision + 1,
        title,
        text,
        ...(key && { dataKey: key }),
        savedAt: Date.now(),
      };
      if (key !== (isCurrent ? stored?.dataKey : undefined)) {
        const pieces = transaction.objectStore("data");
        await pieces.delete(piecesOf(saved.id));
        // Storing megabytes in one go would hold the page up.
        for (const [at, line] of data.flatMap((one) => ["", ...dataLines(one)]).entries()) {
          await pieces.put(`${line}\n`, `${saved.id} ${String(at).padStart(8, "0")}`);
        }
      }
      await store.put(saved);
      return saved;
    }
    const [saved] = await Promise.all([write(), transaction.done]);
    return saved;
  }

  async delete(id: string): Promise<void> {
    const transaction = (await this.open()).transaction(["notebooks", "data"], "readwrite");
    await Promise.all([
      transaction.objectStore("notebooks").delete(id),
      transaction.objectStore("data").delete(piecesOf(id)),
      transaction.done,
    ]);
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => void (this.connection = undefined);
    this.connection ??= openDB<Schema>(DATABASE, DATABASE_VERSION, {
      upgrade(database, oldVersion) {
        if (oldVersion < 1) database.createObjectStore("notebooks", { keyPath: "id" });
        if (oldVersion < 2) database.createObjectStore("data");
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

/** The id alone, or followed by a space and a number. */
function piecesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound(id, `${id}!`);
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
