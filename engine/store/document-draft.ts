import type { VectorDraft } from "./vector-column";

/** The terms of one field of a document on its way in. Positions must not fall. */
export class TermsDraft {
  terms: string[] = [];
  /** Absent while every term's position is simply its index. */
  positions: number[] | undefined;

  /** Without frequencies, as in a keyword field, a repeated term counts once. */
  constructor(readonly countsFrequency: boolean) {}

  addTerm(term: string, position: number = this.terms.length): void {
    const count = this.terms.length;
    if (position !== count) this.positions ??= this.terms.map((_, at) => at);
    this.positions?.push(position);
    // Most fields have one term, and pushing it would make room for seventeen.
    if (count === 0) this.terms = [term];
    else this.terms.push(term);
  }
}

export interface NumbersDraft {
  readonly values: (number | bigint)[];
  /** Numbers are stored in rising order, as doc values are; a point's coordinates keep theirs. */
  readonly isSorted: boolean;
}

/** One Lucene document, a root or a nested one, as the mapping hands it to a shard. */
export class DocumentDraft {
  readonly termFields: Map<string, TermsDraft> = new Map();
  readonly numberFields: Map<string, NumbersDraft> = new Map();
  vectorFields: Map<string, VectorDraft> | undefined;
  /** Gives the source with gaps where its vectors were. See `vector-gaps.ts`. */
  cutSource: ((source: string, drafts: readonly DocumentDraft[]) => string) | undefined;

  /** `nestedPath` is the nested object that this stands for; a root document has none. */
  constructor(readonly nestedPath?: string) {}

  /** Asking for a field makes it exist in this document, even if it gets no terms. */
  terms(field: string, countsFrequency: boolean): TermsDraft {
    let draft = this.termFields.get(field);
    if (!draft) this.termFields.set(field, (draft = new TermsDraft(countsFrequency)));
    return draft;
  }

  addNumber(field: string, value: number | bigint): void {
    this.addNumbers(field, [value], true);
  }

  addPoint(field: string, lat: number, lon: number): void {
    this.addNumbers(field, [lat, lon], false);
  }

  addNumbers(field: string, values: (number | bigint)[], isSorted: boolean): void {
    const draft = this.numberFields.get(field);
    if (draft) draft.values.push(...values);
    else this.numberFields.set(field, { values, isSorted });
  }
}
