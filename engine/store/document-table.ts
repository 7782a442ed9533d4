import { withRoom } from "./growth";
import { SourcePages, type SourcePagesState } from "./source-pages";
import { type DictionaryState, TermDictionary } from "./term-dictionary";

export interface StoredDocument {
  readonly id: string;
  readonly routing?: string;
  readonly version: number;
  readonly seqNo: number;
  /** Exactly as it was sent. */
  readonly source: string;
}

export interface DocumentTableState {
  readonly ids: DictionaryState;
  readonly routings: DictionaryState;
  readonly sources: SourcePagesState;
  /** For each id, `doc + 1` of its live document, or 0. */
  docOfId: Uint32Array;
  /** For each root document, its id's number and `routing's number + 1`. */
  idOfDoc: Uint32Array;
  routingOfDoc: Uint32Array;
  /** Narrow, until some number does not fit. */
  versions: Uint8Array | Float64Array;
  seqNos: Uint32Array | Float64Array;
}

function emptyState(): DocumentTableState {
  return {
    ids: new TermDictionary().state,
    routings: new TermDictionary().state,
    sources: new SourcePages().state,
    docOfId: new Uint32Array(0),
    idOfDoc: new Uint32Array(0),
    routingOfDoc: new Uint32Array(0),
    versions: new Uint8Array(0),
    seqNos: new Uint32Array(0),
  };
}

/** The ids, versions and sources of a shard's root documents. */
export class DocumentTable {
  private readonly ids: TermDictionary;
  private readonly routings: TermDictionary;
  private readonly sources: SourcePages;

  constructor(readonly state: DocumentTableState = emptyState()) {
    this.ids = new TermDictionary(state.ids);
    this.routings = new TermDictionary(state.routings);
    this.sources = new SourcePages(state.sources);
  }

  /** The live document with this id, or -1. */
  find(id: string): number {
    const number = this.ids.find(id);
    return number < 0 ? -1 : this.state.docOfId[number] - 1;
  }

  id(doc: number): string {
    return this.ids.text(this.state.idOfDoc[doc]);
  }

  read(doc: number): StoredDocument {
    const { routingOfDoc, versions, seqNos } = this.state;
    return {
      id: this.id(doc),
      routing: routingOfDoc[doc] ? this.routings.text(routingOfDoc[doc] - 1) : undefined,
      version: versions[doc],
      seqNo: seqNos[doc],
      source: this.sources.read(doc),
    };
  }

  add(doc: number, { id, routing, version, seqNo, source }: StoredDocument): void {
    const { state } = this;
    const number = this.ids.add(id);
    if (doc >= state.idOfDoc.length) {
      // There are never more ids than documents.
      state.docOfId = withRoom(state.docOfId, doc + 1);
      state.idOfDoc = withRoom(state.idOfDoc, doc + 1);
      state.versions = withRoom(state.versions, doc + 1);
      state.seqNos = withRoom(state.seqNos, doc + 1);
    }
    state.docOfId[number] = doc + 1;
    state.idOfDoc[doc] = number;
    state.versions[doc] = version;
    state.seqNos[doc] = seqNo;
    if (state.versions[doc] !== version)
      (state.versions = new Float64Array(state.versions))[doc] = version;
    if (state.seqNos[doc] !== seqNo) (state.seqNos = new Float64Array(state.seqNos))[doc] = seqNo;
    if (routing !== undefined) {
      state.routingOfDoc = withRoom(state.routingOfDoc, doc + 1);
      state.routingOfDoc[doc] = this.routings.add(routing) + 1;
    }
    this.sources.add(doc, source);
  }

  /** Frees the document's id. It can still be read by its number. */
  unlink(doc: number): void {
    this.state.docOfId[this.state.idOfDoc[doc]] = 0;
  }
}
