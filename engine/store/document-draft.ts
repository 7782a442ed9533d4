/** The terms of one field of a document on its way in. Positions must not fall. */
export class TermsDraft {
  readonly terms: string[] = [];
  readonly positions: number[] = [];

  /** Without frequencies, as in a keyword field, a repeated term counts once. */
  constructor(readonly countsFrequency: boolean) {}

  addTerm(term: string, position: number = this.terms.length): void {
    this.terms.push(term);
    this.positions.push(position);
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

  /** `nestedPath` is the nested object that this stands for; a root document has none. */
  constructor(readonly nestedPath?: string) {}

  /** Asking for a field makes it exist in this document, even if it gets no terms. */
  terms(field: string, countsFrequency: boolean): TermsDraft {
    let draft = this.termFields.get(field);
    if (!draft) this.termFields.set(field, (draft = new TermsDraft(countsFrequency)));
    return draft;
  }

  addNumber(field: string, value: number | bigint): void {
    this.numbers(field, true).push(value);
  }

  addPoint(field: string, lat: number, lon: number): void {
    this.numbers(field, false).push(lat, lon);
  }

  private numbers(field: string, isSorted: boolean): (number | bigint)[] {
    let draft = this.numberFields.get(field);
    if (!draft) this.numberFields.set(field, (draft = { values: [], isSorted }));
    return draft.values;
  }
}
