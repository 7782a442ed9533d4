import { codePointAt } from "./units";

/** Counts the edits, in code points, between one word and many others. */
export class EditCounter {
  private readonly word: readonly number[];
  /** For each character of the other word, the edits to the nearby prefixes of this one. */
  private readonly rows: Uint8Array;
  private readonly width: number;

  /** With `allowsSwaps`, exchanging two neighbours is one edit and not two. */
  constructor(
    word: string,
    private readonly maxEdits: number,
    private readonly allowsSwaps: boolean,
  ) {
    this.word = Array.from(word, (character) => character.codePointAt(0) ?? 0);
    this.width = 2 * maxEdits + 3;
    this.rows = new Uint8Array((this.word.length + maxEdits + 1) * this.width).fill(maxEdits + 1);
    for (let length = 0; length <= Math.min(maxEdits, this.word.length); length++) {
      this.rows[maxEdits + 1 + length] = length;
    }
  }

  /** The edits to a stretch of UTF-16 units, or `Infinity` if they are past the limit. */
  count(units: ArrayLike<number>, start: number, end: number): number {
    const { word, rows, width, maxEdits } = this;
    if (end - start < word.length - maxEdits) return Infinity;
    let row = 0;
    let previousCode = -1;
    for (let at = start; at < end;) {
      const code = codePointAt(units, at, end);
      at += code > 0xffff ? 2 : 1;
      if (++row > word.length + maxEdits) return Infinity;
      let fewest = maxEdits + 1;
      const last = Math.min(word.length, row + maxEdits);
      for (let column = Math.max(0, row - maxEdits); column <= last; column++) {
        // Rows are shifted so that the diagonal, and so a substitution, is straight up.
        const cell = row * width + column - row + maxEdits + 1;
        const substitution = rows[cell - width] + (word[column - 1] === code ? 0 : 1);
        let edits = Math.min(substitution, rows[cell - width + 1] + 1, rows[cell - 1] + 1);
        if (this.allowsSwaps && word[column - 1] === previousCode && word[column - 2] === code) {
          edits = Math.min(edits, rows[cell - 2 * width] + 1);
        }
        rows[cell] = Math.min(edits, maxEdits + 1);
        if (edits < fewest) fewest = edits;
      }
      if (fewest > maxEdits) return Infinity;
      previousCode = code;
    }
    const isNear = word.length - row <= maxEdits;
    const edits = isNear ? rows[row * width + word.length - row + maxEdits + 1] : Infinity;
    return edits <= maxEdits ? edits : Infinity;
  }
}
