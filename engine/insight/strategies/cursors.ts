import { checkInterrupt } from "../../runtime";
import { gallop } from "../../store";
import { END, type Trace } from "./trace";

/** Moves forward through one side's documents, and reports each move. */
export interface Cursor {
  /** -1 before the first move, and `END` after the last. */
  readonly doc: number;
  /** Goes to the first document at or after `target`. */
  advance(target: number): number;
}

export type Check = (doc: number) => boolean;

/** Reads sorted lists as one. With `accepts`, a posting that fails it never reaches the cursor. */
export class ListCursor implements Cursor {
  doc: number = -1;
  private readonly places: Uint32Array;

  constructor(
    private readonly side: "query" | "filter",
    private readonly lists: readonly Uint32Array[],
    private readonly trace: Trace,
    private readonly accepts?: Check,
  ) {
    this.places = new Uint32Array(lists.length);
  }

  advance(target: number): number {
    let doc = this.lowestFrom(target);
    while (doc !== END && this.accepts && !this.passes(doc, this.accepts)) {
      doc = this.lowestFrom(doc + 1);
    }
    this.trace.advance(this.side, target, doc);
    return (this.doc = doc);
  }

  private lowestFrom(target: number): number {
    checkInterrupt();
    const { lists, places } = this;
    let lowest = END;
    for (let at = 0; at < lists.length; at++) {
      const list = lists[at];
      places[at] = gallop(list, target, places[at], list.length);
      if (places[at] < list.length) lowest = Math.min(lowest, list[places[at]]);
    }
    return lowest;
  }

  /** Each list checks its own postings, so a document in two lists is checked twice. */
  private passes(doc: number, accepts: Check): boolean {
    let isAccepted = false;
    for (let at = 0; at < this.lists.length; at++) {
      if (this.lists[at][this.places[at]] === doc) isAccepted = accepts(doc);
    }
    return isAccepted;
  }
}

/** A filter that has no list, such as a script: it advances by trying one document after another. */
export class ScanningCursor implements Cursor {
  doc: number = -1;

  constructor(
    private readonly candidates: Uint32Array,
    private readonly accepts: Check,
    private readonly trace: Trace,
  ) {}

  advance(target: number): number {
    const { candidates } = this;
    let at = gallop(candidates, target, 0, candidates.length);
    for (; at < candidates.length && !this.accepts(candidates[at]); at++) checkInterrupt();
    this.doc = at < candidates.length ? candidates[at] : END;
    this.trace.advance("filter", target, this.doc);
    return this.doc;
  }
}
