import type { DocumentDraft } from "./document-draft";
import { DocumentTable, type DocumentTableState, type StoredDocument } from "./document-table";
import { withRoom } from "./growth";
import { NumberColumn, type NumberColumnState } from "./number-column";
import { TermField, type TermFieldState } from "./term-field";
import { VectorColumn, type VectorColumnState } from "./vector-column";
import { fillGaps } from "./vector-gaps";

/** The field in which each nested document holds its path as a term. */
export const NESTED_PATH_FIELD = "_nested_path";

const DELETED = 1;
const NESTED = 2;
const HAS_GAPS = 4;
const MIN_DELETED_TO_COMPACT = 1000;
const MAX_TOMBSTONES = 100_000;

/** Typed arrays, maps and numbers only, so that a structured clone copies it. */
export interface ShardSnapshot {
  readonly documents: DocumentTableState;
  readonly termFields: Map<string, TermFieldState>;
  readonly numberFields: Map<string, NumberColumnState>;
  readonly vectorFields: Map<string, VectorColumnState>;
  readonly flags: Uint8Array;
  readonly tombstones: Map<string, number>;
  readonly docLimit: number;
  readonly deletedCount: number;
  readonly size: number;
  readonly nextSeqNo: number;
}

/** A shard as it was at one moment. Read `shard` anew in each request. */
export interface HeldShard {
  readonly shard: Shard;
  release(): void;
}

/**
 * Documents are numbered in order of arrival, and a changed one gets a new number. Nested documents
 * come just before their parent, as in Lucene. Numbers hold until the next compaction.
 */
export class Shard {
  /** Document numbers are below this. */
  docLimit: number = 0;
  /** Deleted documents that still hold a number, nested ones included. */
  deletedCount: number = 0;
  /** Live root documents. */
  size: number = 0;
  /** One past the highest sequence number that was written. */
  nextSeqNo: number = 0;
  /** Rises with every change, so that what was derived from the shard can tell that it is stale. */
  generation: number = 0;

  private documents: DocumentTable = new DocumentTable();
  private termFields: Map<string, TermField> = new Map();
  private numberFields: Map<string, NumberColumn> = new Map();
  private vectorFields: Map<string, VectorColumn> = new Map();
  private flags: Uint8Array = new Uint8Array(0);
  /** The versions of lately deleted ids, from which a new document with the id counts on. */
  private tombstones: Map<string, number> = new Map();
  private pins: number = 0;
  /** Those that still read this shard itself, as it has not changed since they were made. */
  private readonly holds: Set<{ shard: Shard }> = new Set();

  /** Takes the snapshot's arrays over. */
  static restore(snapshot: ShardSnapshot): Shard {
    const { documents, termFields, numberFields, vectorFields, ...plain } = snapshot;
    const shard = new Shard();
    Object.assign(shard, plain);
    shard.documents = new DocumentTable(documents);
    shard.termFields = mapValues(termFields, (state) => new TermField(state));
    shard.numberFields = mapValues(numberFields, (state) => new NumberColumn(state));
    shard.vectorFields = mapValues(vectorFields, VectorColumn.restore);
    return shard;
  }

  /** Shares the shard's arrays: copy or serialize it before the next write. */
  snapshot(): ShardSnapshot {
    this.refresh();
    return this.contents();
  }

  /** The memory that the shard's arrays take. */
  get byteLength(): number {
    return bytesIn(this.contents());
  }

  /** Does now the indexing that writes have left to the next search. It changes no answer. */
  refresh(): void {
    for (const field of this.termFields.values()) field.invert();
  }

  get hasNested(): boolean {
    return this.termFields.has(NESTED_PATH_FIELD);
  }

  /** `undefined` until some document has the field. */
  terms(field: string): TermField | undefined {
    return this.termFields.get(field);
  }

  numbers(field: string): NumberColumn | undefined {
    return this.numberFields.get(field);
  }

  vectors(field: string): VectorColumn | undefined {
    return this.vectorFields.get(field);
  }

  /** The number of the live root document with this id, or -1. */
  find(id: string): number {
    return this.documents.find(id);
  }

  /** The id of a document, or of a nested document's root. */
  id(doc: number): string {
    return this.documents.id(this.rootOf(doc));
  }

  /** A document, or a nested document's root. A deleted one is readable until a compaction. */
  document(doc: number): StoredDocument {
    const root = this.rootOf(doc);
    const stored = this.documents.read(root);
    if (!(this.flags[root] & HAS_GAPS)) return stored;
    const source = fillGaps(stored.source, (field, distance) => {
      const column = this.vectorFields.get(field)!;
      return column.vector(column.rowOf(root - distance));
    });
    return { ...stored, source };
  }

  deletedVersion(id: string): number | undefined {
    return this.tombstones.get(id);
  }

  isLive(doc: number): boolean {
    return (this.flags[doc] & DELETED) === 0;
  }

  isRoot(doc: number): boolean {
    return (this.flags[doc] & NESTED) === 0;
  }

  rootOf(doc: number): number {
    while (!this.isRoot(doc)) doc++;
    return doc;
  }

  /** The first of a root's nested documents, or the root itself if it has none. */
  blockStart(root: number): number {
    while (root > 0 && !this.isRoot(root - 1)) root--;
    return root;
  }

  /** `docs` without the deleted ones; the same array if the shard has none. */
  live(docs: Uint32Array): Uint32Array {
    return this.deletedCount === 0 ? docs : docs.filter((doc) => this.isLive(doc));
  }

  liveDocs(): Uint32Array {
    return this.docsWithout(DELETED);
  }

  liveRoots(): Uint32Array {
    return this.docsWithout(DELETED | NESTED);
  }

  /** Adds a document, replacing any with its id. `drafts` has the nested ones, then the root. */
  put(stored: StoredDocument, drafts: readonly DocumentDraft[]): void {
    this.copyForHolds();
    this.removeBlock(this.find(stored.id));
    if (this.tombstones.size > 0) this.tombstones.delete(stored.id);
    for (const draft of drafts) this.addDraft(draft);
    const source = drafts.find(({ cutSource }) => cutSource)?.cutSource?.(stored.source, drafts);
    const hasGaps = source !== undefined && source !== stored.source;
    if (hasGaps) this.flags[this.docLimit - 1] |= HAS_GAPS;
    this.documents.add(this.docLimit - 1, hasGaps ? { ...stored, source } : stored);
    this.size++;
    this.noteWrite(stored.seqNo);
  }

  /** Deletes the document if it is there, and remembers the version either way. */
  remove(id: string, version: number, seqNo: number): void {
    this.copyForHolds();
    this.removeBlock(this.find(id));
    if (this.tombstones.size >= MAX_TOMBSTONES) this.tombstones.clear();
    this.tombstones.set(id, version);
    this.noteWrite(seqNo);
  }

  /** Holds document numbers still, as for a scroll, until the returned function is called once. */
  pin(): () => void {
    this.pins++;
    return () => void this.pins--;
  }

  /** Keeps the shard as it is now. That costs nothing until the next write, which copies it. */
  hold(): HeldShard {
    const held = { shard: this as Shard, release: (): void => void this.holds.delete(held) };
    this.holds.add(held);
    return held;
  }

  /** Drops deleted documents once they outnumber the live ones. The engine calls it between requests. */
  compactIfWasteful(): void {
    const isWasteful = this.deletedCount > Math.max(MIN_DELETED_TO_COMPACT, this.docLimit / 2);
    if (isWasteful && this.canRenumber) this.renumber(this.liveDocs());
  }

  get canRenumber(): boolean {
    return this.pins === 0 && this.holds.size === 0;
  }

  /** Numbers the documents anew. `kept` lists all the live ones, each root after its nested ones. */
  renumber(kept: Uint32Array): void {
    const documents = new DocumentTable();
    kept.forEach((doc, renumbered) => {
      if (this.isRoot(doc)) documents.add(renumbered, this.documents.read(doc));
    });
    this.documents = documents;
    this.termFields = mapValues(this.termFields, (field) => field.keeping(kept));
    this.numberFields = mapValues(this.numberFields, (column) => column.keeping(kept));
    this.vectorFields = mapValues(this.vectorFields, (column) => column.keeping(kept));
    this.flags = Uint8Array.from(kept, (doc) => this.flags[doc]);
    this.docLimit = kept.length;
    this.deletedCount = 0;
    this.generation++;
  }

  private copyForHolds(): void {
    if (this.holds.size === 0) return;
    const copy = Shard.restore(structuredClone(this.snapshot()));
    for (const held of this.holds) held.shard = copy;
    this.holds.clear();
  }

  private contents(): ShardSnapshot {
    const { flags, tombstones, docLimit, deletedCount, size, nextSeqNo } = this;
    return {
      ...{ flags, tombstones, docLimit, deletedCount, size, nextSeqNo },
      documents: this.documents.state,
      termFields: mapValues(this.termFields, (field) => field.state),
      numberFields: mapValues(this.numberFields, (column) => column.state),
      vectorFields: mapValues(this.vectorFields, (column) => column.state),
    };
  }

  private addDraft(draft: DocumentDraft): void {
    const doc = this.docLimit++;
    if (doc >= this.flags.length) this.flags = withRoom(this.flags, doc + 1);
    if (draft.nestedPath !== undefined) {
      this.flags[doc] = NESTED;
      draft.terms(NESTED_PATH_FIELD, false).addTerm(draft.nestedPath);
    }
    draft.termFields.forEach((terms, name) => {
      let field = this.termFields.get(name);
      if (!field) this.termFields.set(name, (field = TermField.empty(terms.countsFrequency)));
      field.add(doc, terms);
    });
    draft.numberFields.forEach((numbers, name) => {
      let column = this.numberFields.get(name);
      if (!column) this.numberFields.set(name, (column = new NumberColumn()));
      column.add(doc, numbers);
    });
    draft.vectorFields?.forEach((added, name) => {
      const shape = {
        holdsFloats: added.vector instanceof Float32Array,
        width: added.vector.byteLength,
      };
      if (!this.vectorFields.has(name)) this.vectorFields.set(name, VectorColumn.empty(shape));
      this.vectorFields.get(name)!.add(doc, added);
    });
  }

  private removeBlock(root: number): void {
    if (root < 0) return;
    for (let doc = this.blockStart(root); doc <= root; doc++) {
      this.flags[doc] |= DELETED;
      this.deletedCount++;
      for (const field of this.termFields.values()) field.forget(doc);
    }
    this.documents.unlink(root);
    this.size--;
  }

  private noteWrite(seqNo: number): void {
    this.nextSeqNo = Math.max(this.nextSeqNo, seqNo + 1);
    this.generation++;
  }

  private docsWithout(unwanted: number): Uint32Array {
    const { flags } = this;
    const docs = new Uint32Array(this.docLimit);
    let count = 0;
    for (let doc = 0; doc < docs.length; doc++) if (!(flags[doc] & unwanted)) docs[count++] = doc;
    return docs.subarray(0, count);
  }
}

function mapValues<T, U>(map: ReadonlyMap<string, T>, convert: (value: T) => U): Map<string, U> {
  return new Map(Array.from(map, ([key, value]) => [key, convert(value)]));
}

function bytesIn(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== "object" || value === null) return 0;
  const parts: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.reduce<number>((sum, part) => sum + bytesIn(part), 0);
}
