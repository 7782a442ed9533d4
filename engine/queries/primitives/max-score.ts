import { checkInterrupt } from "../../runtime";
import { BLOCK_SIZE, blockMaxima } from "./block-maxima";
import type { Narrowing } from "./primitive";
import type { TermWeight } from "./term";
import type { TopDocs } from "./top-docs";

/** Covers the rounding by which a 32-bit sum can exceed the sum of its parts' bounds. */
const ROUNDING_ROOM = 1 + 1e-6;
const FIRST_BATCH = 64;
const LARGEST_BATCH = 4096;

/** Scratch space, since a new typed array costs more than a short search. */
const batch = new Uint32Array(LARGEST_BATCH + BLOCK_SIZE);
const sums = new Float64Array(batch.length);

/**
 * Finds the best documents of a query whose score is the sum of these terms' scores.
 *
 * Terms are taken in turn, strongest first. A document that has none of the earlier terms scores at
 * most its score for this term plus the best of the later ones, so blocks, documents and finally
 * whole terms fall below the threshold unread. What is left is scored in full.
 */
export function collectTopOfSum(
  terms: readonly TermWeight[],
  top: TopDocs,
  narrow?: Narrowing,
): void {
  const bounded = terms
    .filter((term) => term.docFreq > 0)
    .map((term) => {
      const maxima = blockMaxima(term);
      return { term, blocks: maxima.blocks, best: term.scorer.scoreOfImpact(maxima.highest) };
    })
    .sort((a, b) => b.best - a.best);
  const laterBest = bounded.map(() => 0);
  for (let at = bounded.length - 2; at >= 0; at--) {
    laterBest[at] = laterBest[at + 1] + bounded[at + 1].best;
  }

  // Batches start small, so that the threshold rises before much is scored.
  let batchSize = FIRST_BATCH;
  bounded.forEach(({ term, blocks, best }, turn) => {
    const { scorer, shard } = term;
    const { docs, freqs } = term.postings;
    let block = 0;
    while (block < blocks.length) {
      const needed = top.threshold / ROUNDING_ROOM - laterBest[turn];
      if (best < needed) return;
      checkInterrupt();
      const least = scorer.impactNeededFor(needed);
      let count = 0;
      for (; block < blocks.length && count < batchSize; block++) {
        if (blocks[block] < least) continue;
        const end = Math.min((block + 1) * BLOCK_SIZE, docs.length);
        for (let at = block * BLOCK_SIZE; at < end; at++) {
          batch[count] = docs[at];
          count += Number(scorer.impact(freqs[at], docs[at]) >= least);
        }
      }
      const live = shard.live(batch.subarray(0, count));
      const candidates = narrow ? narrow(live) : live;
      sums.fill(0, 0, candidates.length);
      for (const each of terms) each.addScores(candidates, sums);
      top.offer(candidates, sums);
      batchSize = Math.min(2 * batchSize, LARGEST_BATCH);
    }
  });
}
