/** Where a cursor stands once it has no more documents. */
export const END: number = Infinity;

/** Steps, hits and documents past this many are counted, but not listed. */
export const MAX_TRACE_LENGTH: number = 1000;

/** An advance that finds no document has a `doc` of `null`. */
export type Step =
  | {
      readonly action: "advance";
      readonly side: "query" | "filter";
      readonly target: number;
      readonly doc: number | null;
    }
  | { readonly action: "check"; readonly doc: number; readonly passed: boolean }
  | { readonly action: "collect"; readonly doc: number };

export interface Counts {
  query_advances: number;
  filter_advances: number;
  checks: number;
  hits: number;
}

/** What one strategy did: all of it counted, and the start of it listed. */
export class Trace {
  readonly counts: Counts = { query_advances: 0, filter_advances: 0, checks: 0, hits: 0 };
  readonly steps: Step[] = [];
  readonly docs: number[] = [];

  advance(side: "query" | "filter", target: number, doc: number): void {
    if (side === "query") this.counts.query_advances++;
    else this.counts.filter_advances++;
    if (this.hasRoom) {
      this.steps.push({ action: "advance", side, target, doc: doc === END ? null : doc });
    }
  }

  check(doc: number, passed: boolean): boolean {
    this.counts.checks++;
    if (this.hasRoom) this.steps.push({ action: "check", doc, passed });
    return passed;
  }

  collect(doc: number): void {
    if (this.counts.hits++ < MAX_TRACE_LENGTH) this.docs.push(doc);
    if (this.hasRoom) this.steps.push({ action: "collect", doc });
  }

  private get hasRoom(): boolean {
    return this.steps.length < MAX_TRACE_LENGTH;
  }
}
