// Counts the documents that have any of some terms, without listing them.
import type { Narrowing } from "./primitive";
import type { TermWeight } from "./term";

const BATCH_SIZE = 4096;
const COUNTING_PASSES = 16;

/** Scratch space: a bit for each document. */
let marks = new Int32Array(0);

export function sizeOfUnion(terms: readonly TermWeight[]): number {
  const { shard } = terms[0];
  if (32 * marks.length < shard.docLimit) marks = new Int32Array((shard.docLimit >> 4) + 1);
  const bits = marks.fill(0, 0, (shard.docLimit >> 5) + 1);
  let count = 0;
  for (const { postings } of terms) {
    const docs = shard.live(postings.docs);
    for (let at = 0; at < docs.length; at++) {
      const doc = docs[at];
      count += (~bits[doc >> 5] >>> doc) & 1;
      bits[doc >> 5] |= 1 << doc;
    }
  }
  return count;
}

/** A number past `limit`, if the commonest term alone shows that so many documents match. */
export function countOfAny(
  terms: readonly TermWeight[],
  limit: number,
  narrow?: Narrowing,
): number | undefined {
  const { docFreq, postings, shard } = terms.reduce((a, b) => (b.docFreq > a.docFreq ? b : a));
  if (docFreq <= limit) return undefined;
  if (!narrow) return docFreq;
  let count = 0;
  // A range of dates or ids passes only one stretch of the documents, so each pass samples them all.
  for (let pass = 0; pass < COUNTING_PASSES; pass++) {
    const stride = COUNTING_PASSES * BATCH_SIZE;
    for (let from = pass * BATCH_SIZE; from < postings.docs.length; from += stride) {
      count += narrow(shard.live(postings.docs.subarray(from, from + BATCH_SIZE))).length;
      if (count > limit) return count;
    }
  }
  return undefined;
}
