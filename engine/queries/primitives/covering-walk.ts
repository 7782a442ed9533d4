import { checkInterrupt } from "../../runtime";
import { gallop } from "../../store";

/**
 * Walks the clauses' documents as Lucene's covering scorer does, which asks `required` about many
 * documents that match no clause. A script that fails on one of them fails the search.
 */
export class CoveringWalk {
  /** The document last reached, or `Infinity` at the end. */
  doc: number = -1;
  private readonly cursors: { readonly docs: Uint32Array; at: number; doc: number }[];

  constructor(
    lists: readonly Uint32Array[],
    private readonly required: (doc: number) => number,
    private readonly docLimit: number,
  ) {
    this.cursors = lists
      .filter((docs) => docs.length > 0)
      .map((docs) => ({ docs, at: 0, doc: -1 }));
    if (this.cursors.length === 0) this.doc = Infinity;
  }

  /** Moves to the first document from `target` on that might match. */
  advance(target: number): void {
    checkInterrupt();
    const needed = this.visit(target);
    const behind = this.cursors.filter(({ doc }) => doc < target).sort((a, b) => a.doc - b.doc);
    let [found, possible] = [0, this.cursors.length];
    for (const cursor of behind) {
      if (possible < needed) return this.land(target + 1);
      if (this.move(cursor, target) !== target) possible--;
      else if (++found >= needed) return this.land(target);
    }
    this.land(this.cursors.reduce((first, { doc }) => Math.min(first, doc), Infinity));
  }

  private land(doc: number): void {
    this.doc = doc < this.docLimit ? doc : Infinity;
    this.visit(doc);
    for (const cursor of this.cursors) if (cursor.doc < doc) this.move(cursor, doc);
  }

  private visit(doc: number): number {
    return doc < this.docLimit ? Math.max(1, this.required(doc)) : 1;
  }

  private move(cursor: CoveringWalk["cursors"][number], target: number): number {
    cursor.at = gallop(cursor.docs, target, cursor.at, cursor.docs.length);
    return (cursor.doc = cursor.docs[cursor.at] ?? Infinity);
  }
}
