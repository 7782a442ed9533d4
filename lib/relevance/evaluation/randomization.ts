const TRIALS = 10_000;
const SEED = 1;
/** Differences smaller than this come from rounding. */
export const NO_DIFFERENCE = 1e-9;

/** 32 random bits at each call: a counter, scrambled by MurmurHash3's finalizer. */
function seededBits(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  };
}

/**
 * The two-sided p-value of a paired randomization test: how often the mean difference is at least
 * this far from 0 when each topic's two scores are swapped at random. With few topics every
 * arrangement is tried; with more, a seeded sample is, so the answer is always the same.
 */
export function randomizationTest(differences: readonly number[]): number {
  const changed = differences.filter((difference) => Math.abs(difference) > NO_DIFFERENCE);
  const observed = Math.abs(changed.reduce((sum, difference) => sum + difference, 0));
  const isExact = 2 ** changed.length <= TRIALS;
  const trials = isExact ? 2 ** changed.length : TRIALS;
  const random = seededBits(SEED);
  let extreme = 0;
  for (let trial = 0; trial < trials; trial++) {
    let [sum, swaps] = [0, trial];
    for (let at = 0; at < changed.length; at++, swaps >>>= 1) {
      if (!isExact && at % 32 === 0) swaps = random();
      sum += changed[at] * (1 - 2 * (swaps & 1));
    }
    if (Math.abs(sum) >= observed - NO_DIFFERENCE) extreme++;
  }
  // A sample counts the observed arrangement too, so it never claims that p is 0.
  return isExact ? extreme / trials : (extreme + 1) / (trials + 1);
}
