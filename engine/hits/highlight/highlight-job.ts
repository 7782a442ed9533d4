import type { TokenStream } from "../../analysis/analyzer";
import type { Highlighting, Sought } from "../../queries";
import type { HighlightSettings } from "./highlight-options";

/** Offsets count through all the values, with one separator after each. */
export interface Match {
  readonly start: number;
  readonly end: number;
  /** What it counts as in scoring: its term, or the pattern or phrase that it fits. */
  readonly group: unknown;
}

/** All that a highlighter needs to know about one field. */
export interface HighlightJob {
  sought(highlighting: Highlighting): readonly Sought[];
  /** The same, in the clauses that a document matches. Absent where words are marked one by one. */
  matched?(doc: number, terms: ReadonlySet<string>): readonly Sought[];
  /** A job for each of `matched_fields`. */
  readonly matchedFields?: readonly HighlightJob[];
  readonly settings: HighlightSettings;
  readonly fragmentSize: number;
  /** 0 asks for each value whole. */
  readonly fragmentCount: number;
  /** False for a keyword, whose value is never cut. */
  readonly isTokenized: boolean;
  /** Positions between one value and the next. */
  readonly positionGap: number;
  analyze(text: string): TokenStream;
  /** Text that is not marked, and text that is. */
  plain(text: string): string;
  /** `number` picks among several tags. */
  marked(text: string, number?: number): string;
}
