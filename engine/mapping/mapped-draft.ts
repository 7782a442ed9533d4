import type { Analyzer } from "../analysis";
import { illegalArgument } from "../errors";
import type { JsonObject } from "../json";
import { DocumentDraft } from "../store";
import type { Mapping } from "./field";

/** Analysis limits each value, but a document may hold any number of values. */
export const MAX_DOCUMENT_TOKENS = 5_000_000;

/** How a document came to be mapped. */
export interface Arrival {
  readonly id: string;
  readonly routing?: string;
  /** Whether a request is writing it, and it is not read back from a log or only tried out. */
  readonly isNew?: boolean;
}

/** A draft that remembers where each text field stopped, so that its next value follows on. */
export class MappedDraft extends DocumentDraft {
  /** Writes that read other fields, and so wait until the whole source is read. */
  readonly lastSteps: ((source: JsonObject, mapping: Mapping) => void)[] = [];
  private readonly textFields: string[] = [];
  private readonly textEnds: number[] = [];
  private tokenCount: number = 0;

  constructor(
    nestedPath?: string,
    readonly arrival?: Arrival,
  ) {
    super(nestedPath);
  }

  /** Lists a field in `_ignored`, as one that had a value left out. */
  ignore(field: string): void {
    this.terms("_ignored", false).addTerm(field);
  }

  addText(
    field: string,
    text: string,
    analyzer: Analyzer,
    gap: number,
    countsFrequency: boolean,
  ): void {
    let slot = this.textFields.lastIndexOf(field);
    const start = slot < 0 ? 0 : this.textEnds[slot] + gap;
    if (slot < 0) slot = this.textFields.push(field) - 1;
    const terms = this.terms(field, countsFrequency);
    const before = terms.terms.length;
    this.textEnds[slot] = start + analyzer.indexInto(terms, text, start);
    this.tokenCount += terms.terms.length - before;
    if (this.tokenCount <= MAX_DOCUMENT_TOKENS) return;
    throw illegalArgument(`The document has more than the limit of ${MAX_DOCUMENT_TOKENS} tokens`, {
      hint: "Split it, or narrow the n-grams, shingles or synonyms that multiply its text.",
    });
  }
}
