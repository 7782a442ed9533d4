/** Best first; equal scores in the order of their documents. */
export interface ScoredDocs {
  readonly docs: number[];
  readonly scores: number[];
}

/** The best `capacity` documents so far, in a heap with the worst on top. */
export class TopDocs {
  /** A document that scores less than this cannot enter. */
  threshold: number = -Infinity;
  private readonly docs: number[] = [];
  private readonly scores: number[] = [];
  private readonly held: Set<number> = new Set();

  constructor(readonly capacity: number) {}

  /** Documents may come in any order, and more than once. Scores are rounded to 32 bits. */
  offer(docs: Uint32Array, scores: Float32Array | Float64Array): void {
    for (let at = 0; at < docs.length; at++) {
      const score = Math.fround(scores[at]);
      if (score >= this.threshold) this.add(docs[at], score);
    }
  }

  sorted(): ScoredDocs {
    const { docs, scores } = this;
    const order = docs.map((_, at) => at);
    order.sort((a, b) => scores[b] - scores[a] || docs[a] - docs[b]);
    return { docs: order.map((at) => docs[at]), scores: order.map((at) => scores[at]) };
  }

  private add(doc: number, score: number): void {
    const { docs, scores, held } = this;
    const isFull = docs.length === this.capacity;
    if ((isFull && !this.isWorse(0, doc, score)) || held.has(doc)) return;
    held.add(doc);
    let at = docs.length;
    if (isFull) {
      held.delete(docs[0]);
      at = this.sink(doc, score);
    } else {
      while (at > 0 && !this.isWorse((at - 1) >> 1, doc, score)) at = this.move((at - 1) >> 1, at);
    }
    docs[at] = doc;
    scores[at] = score;
    if (docs.length === this.capacity) this.threshold = scores[0];
  }

  /** Where a document that replaces the worst one belongs. */
  private sink(doc: number, score: number): number {
    const { docs, scores } = this;
    for (let at = 0; ;) {
      let child = 2 * at + 1;
      if (child + 1 < docs.length && this.isWorse(child + 1, docs[child], scores[child])) child++;
      if (child >= docs.length || !this.isWorse(child, doc, score)) return at;
      at = this.move(child, at);
    }
  }

  private move(from: number, to: number): number {
    this.docs[to] = this.docs[from];
    this.scores[to] = this.scores[from];
    return from;
  }

  private isWorse(at: number, doc: number, score: number): boolean {
    return this.scores[at] < score || (this.scores[at] === score && this.docs[at] > doc);
  }
}
