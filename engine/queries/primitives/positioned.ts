// What span and interval queries share: reading positions, and scoring by a frequency.
import type { Token } from "../../analysis";
import { Bitmap } from "../../bitmap";
import { checkInterrupt } from "../../runtime";
import type { Shard } from "../../store";
import { intersect, Weight } from "./primitive";
import { docsWithAny, NO_DOCS } from "./term-set";

/** Where any of some terms stand in one document's field, in rising order. */
export type Positions = (field: string, terms: readonly string[]) => readonly number[];

/** The lists of terms must stay the same objects, as their numbers are looked up once. */
export function positionsIn(shard: Shard): (doc: number) => Positions {
  const known = new Map<readonly string[], Set<number>>();
  return (doc) => (field, wanted) => {
    const terms = shard.terms(field);
    if (!terms) return [];
    let ids = known.get(wanted);
    if (!ids) known.set(wanted, (ids = new Set(wanted.map((term) => terms.dictionary.find(term)))));
    const found: number[] = [];
    for (let at = terms.ranges.start(doc), end = terms.ranges.end(doc); at < end; at++) {
      if (ids.has(terms.tokens[at])) found.push(terms.position(doc, at));
    }
    return found;
  };
}

/** The same for a text that is being highlighted, with the way back to its tokens. */
export function positionsAmong(tokens: readonly Token[]): {
  positions: Positions;
  tokensAt(position: number, terms: readonly string[]): Token[];
} {
  const byPosition = new Map<number, Token[]>();
  for (const token of tokens) {
    if (!byPosition.get(token.position)?.push(token)) byPosition.set(token.position, [token]);
  }
  return {
    positions(_field, terms) {
      const wanted = new Set(terms);
      return tokens.filter(({ term }) => wanted.has(term)).map(({ position }) => position);
    },
    tokensAt: (position, terms) =>
      byPosition.get(position)!.filter(({ term }) => terms.includes(term)),
  };
}

/** Deleted documents included. */
export function docsWithTerms(shard: Shard, field: string, any: readonly string[]): Uint32Array {
  const terms = shard.terms(field);
  const ids = any.map((term) => terms?.dictionary.find(term) ?? -1).filter((id) => id >= 0);
  return terms ? docsWithAny(shard, terms, ids) : NO_DOCS;
}

export function docsInAll(lists: readonly Uint32Array[]): Uint32Array {
  return lists.length === 0 ? NO_DOCS : lists.reduce(intersect);
}

export function docsInAny(lists: readonly Uint32Array[]): Uint32Array {
  return Bitmap.union(lists.map((docs) => Bitmap.fromSorted(docs))).toArray();
}

/** Matches the candidates whose frequency is above 0. */
export abstract class PositionWeight extends Weight {
  private readonly frequencies: Map<number, number> = new Map();

  constructor(
    private readonly shard: Shard,
    private readonly candidates: Uint32Array,
  ) {
    super();
  }

  get cost(): number {
    return this.candidates.length;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return intersect(docs, this.candidates).filter((doc) => this.frequency(doc) > 0);
  }

  scores(docs: Uint32Array): Float32Array {
    return Float32Array.from(docs, (doc) => this.score(this.frequency(doc), doc));
  }

  protected findMatches(): Bitmap {
    return Bitmap.fromSorted(this.matchesAmong(this.shard.live(this.candidates)));
  }

  protected frequency(doc: number): number {
    let frequency = this.frequencies.get(doc);
    if (frequency !== undefined) return frequency;
    checkInterrupt();
    this.frequencies.set(doc, (frequency = this.countIn(doc)));
    return frequency;
  }

  protected abstract countIn(doc: number): number;

  protected abstract score(frequency: number, doc: number): number;
}

/** A place in one of several lists that are walked together. */
export interface Cursor<Item> {
  readonly items: readonly Item[];
  at: number;
}

/** A binary heap of cursors. Which of two equal ones comes first shows in scores, so it is Lucene's way. */
export class CursorQueue<Item> {
  private readonly heap: Cursor<Item>[] = [];

  constructor(private readonly isBefore: (left: Item, right: Item) => boolean) {}

  get size(): number {
    return this.heap.length;
  }

  get top(): Cursor<Item> {
    return this.heap[0];
  }

  get first(): Item {
    return this.top.items[this.top.at];
  }

  add(cursor: Cursor<Item>): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && this.precedes(cursor, heap[(at - 1) >> 1]); at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
    }
    heap[at] = cursor;
  }

  pop(): Cursor<Item> {
    const { heap, top } = this;
    const last = heap.pop()!;
    if (heap.length > 0) {
      heap[0] = last;
      this.settleTop();
    }
    return top;
  }

  /** Call it once the top cursor has moved on. */
  settleTop(): void {
    const { heap, top } = this;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], top)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = top;
  }

  private precedes(left: Cursor<Item>, right: Cursor<Item>): boolean {
    return this.isBefore(left.items[left.at], right.items[right.at]);
  }
}
