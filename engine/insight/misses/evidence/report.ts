// The answer of `_scorebook/why_not`, as it is printed. See docs/explanations.md.
import type { Span } from "../../../json";

export interface DocumentName {
  readonly _index: string;
  readonly _id: string;
  readonly title?: string;
}

/** Replaces a span of the request's body. Offsets count UTF-16 units. */
export interface Edit extends Span {
  readonly insert: string;
}

/** A change to a search. */
export interface Change {
  readonly label: string;
  /** In order, and not overlapping. */
  readonly edits: readonly Edit[];
  /** What to search instead of the path's indices. */
  readonly index?: string;
  /** URL parameters to set, or with `null` to remove. */
  readonly parameters?: Readonly<Record<string, string | null>>;
}

/** A change that has been run. */
export interface Fix extends Change {
  readonly hits: number;
  /** Whether the document is one of those hits, on any page. */
  readonly finds_document: boolean;
}

export interface Cause {
  readonly type: string;
  /** One sentence, with names and values in backticks. */
  readonly reason: string;
  readonly fixes: readonly Fix[];
}

export interface ShownTerm {
  readonly term: string;
  /** Whether the other side has it too. Absent where the clause does not go by single terms. */
  readonly shared?: boolean;
}

/** What a clause sought in a field, beside what the document has there. */
export interface FieldTerms {
  readonly field: string;
  readonly sought: readonly ShownTerm[];
  readonly indexed: readonly ShownTerm[];
  /** How many more the document has. */
  readonly more: number;
}

export interface ClauseReport {
  readonly type: string;
  /** The parameter of its parent that holds it. */
  readonly role?: string;
  readonly field?: string;
  /** What it asks for, in a few characters. */
  readonly text?: string;
  readonly matched: boolean;
  /** Whether its outcome is part of why the whole query fails. */
  readonly blocks: boolean;
  readonly note?: string;
  readonly terms?: readonly FieldTerms[];
  readonly clauses?: readonly ClauseReport[];
}

export interface WhyNotReport {
  /** Of the search as it stands. */
  readonly hits: number;
  /** The documents that come nearest to being listed, nearest first. */
  readonly candidates: readonly DocumentName[];
  /** Absent, with all below, if no id was given and no document is left out. */
  readonly document?: DocumentName;
  /** Whether `query` matches it. */
  readonly matched?: boolean;
  /** Its place in the order of the hits, from 1, if the answer lists it. */
  readonly rank?: number;
  readonly causes?: readonly Cause[];
  /** The first fix of every cause at once, if no single one finds the document and this does. */
  readonly combined_fix?: Fix;
  readonly query?: ClauseReport;
  readonly post_filter?: ClauseReport;
  readonly alias_filters?: readonly ClauseReport[];
}

/** A cause that has been checked, with changes that have not yet been run as a search. */
export interface Finding {
  readonly type: string;
  readonly reason: string;
  readonly changes: readonly Change[];
  /** Tried only if no change finds the document. */
  readonly lastResorts?: readonly Change[];
  /** Whether a change is of use only if the document is then on the page. */
  readonly mustList?: boolean;
}
