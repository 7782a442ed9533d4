import type { TermField } from "../../store";

const SIEVE_MASK = 1023;

/** Finds where some lists of terms stand in a document, in one pass over its tokens. */
export class PositionReader {
  /** After `read`: for each list its terms' positions in rising order, and how many there are. */
  readonly positions: readonly number[][];
  readonly counts: Uint32Array;
  private readonly listsOfTerm: Map<number, number[]> = new Map();
  /** Spares most tokens the look into the map. */
  private readonly sieve: Uint8Array = new Uint8Array(SIEVE_MASK + 1);

  constructor(
    private readonly terms: TermField | undefined,
    lists: readonly (readonly string[])[],
  ) {
    this.positions = lists.map(() => []);
    this.counts = new Uint32Array(lists.length);
    lists.forEach((list, index) => {
      for (const term of list) {
        const id = terms?.dictionary.find(term) ?? -1;
        if (!this.listsOfTerm.get(id)?.push(index)) this.listsOfTerm.set(id, [index]);
        this.sieve[id & SIEVE_MASK] = 1;
      }
    });
  }

  read(doc: number): void {
    const { terms, positions, counts, sieve } = this;
    for (let list = 0; list < counts.length; list++) counts[list] = 0;
    if (!terms) return;
    const { tokens } = terms;
    for (let at = terms.ranges.start(doc), end = terms.ranges.end(doc); at < end; at++) {
      const lists = sieve[tokens[at] & SIEVE_MASK] ? this.listsOfTerm.get(tokens[at]) : undefined;
      if (!lists) continue;
      for (const list of lists) positions[list][counts[list]++] = terms.position(doc, at);
    }
  }
}
