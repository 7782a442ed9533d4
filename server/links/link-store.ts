import { createHash } from "node:crypto";
import { join } from "node:path";
import { damaged, explainFailure, writeFailure } from "../data/data-error";
import { closeDatabase, type Database, openDatabase } from "../data/database";
import { Refusal } from "../http/refusal";
import { inMegabytes, MAX_ALL_LINKS_BYTES } from "../limits";

const SCHEMA = "CREATE TABLE links (id TEXT PRIMARY KEY, notebook BLOB NOT NULL) STRICT";

/** The first 132 bits of the text's SHA-256: too many to guess, or to collide. */
function idOf(notebook: Uint8Array): string {
  return createHash("sha256").update(notebook).digest("base64url").slice(0, 22);
}

/** Notebook files, each under an id that its content decides. */
export class LinkStore {
  private readonly file: string;
  private readonly database: Database;
  private size: number;

  constructor(folder: string) {
    this.file = join(folder, "links.sqlite");
    this.database = openDatabase(this.file, { version: 1, schema: SCHEMA });
    try {
      const sum = this.database.prepare("SELECT total(length(notebook)) AS size FROM links");
      this.size = Number(sum.get()?.size);
    } catch (error) {
      throw explainFailure(error, this.file);
    }
  }

  get(id: string): Buffer | undefined {
    const row = this.database.prepare("SELECT notebook FROM links WHERE id = ?").get(id);
    if (!row) return undefined;
    const notebook = Buffer.from(row.notebook as Uint8Array);
    if (idOf(notebook) === id) return notebook;
    console.error(damaged(this.file, `the link ${id} does not match its checksum`).message);
    throw new Refusal(500, "corrupt_data_exception", "This link's notebook is damaged on disk");
  }

  put(notebook: Buffer): string {
    const id = idOf(notebook);
    if (this.database.prepare("SELECT 1 FROM links WHERE id = ?").get(id)) return id;
    if (this.size + notebook.length > MAX_ALL_LINKS_BYTES) {
      const reason = `Short links have reached their limit of ${inMegabytes(MAX_ALL_LINKS_BYTES)}`;
      throw new Refusal(507, "insufficient_storage_exception", reason);
    }
    try {
      this.database.prepare("INSERT INTO links VALUES (?, ?)").run(id, notebook);
    } catch (error) {
      throw writeFailure(error);
    }
    this.size += notebook.length;
    return id;
  }

  close(): void {
    closeDatabase(this.database);
  }
}
