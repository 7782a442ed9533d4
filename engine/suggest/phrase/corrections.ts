// Scores every way of replacing a few words of a phrase.
import { illegalArgument } from "../../errors";
import { checkInterrupt } from "../../runtime";
import { compareTerms } from "../../store";
import type { Candidate, Slot } from "./candidates";

/** The most combinations of candidates that one shard tries for one phrase. */
export const MAX_PHRASE_COMBINATIONS: number = 1_000_000;

export interface Phrase {
  readonly words: readonly Candidate[];
  readonly score: number;
}

/** The logarithm of the likelihood of the last of `words`. */
export type WordScorer = (words: readonly Candidate[]) => number;

export function typedScore(slots: readonly Slot[], scoreLast: WordScorer): number {
  const words = slots.map(({ typed }) => typed);
  // The real server sums logarithms to base 10, and then raises e to the sum.
  return Math.exp(words.reduce((sum, _, at) => sum + scoreLast(words.slice(0, at + 1)), 0));
}

function phraseOrder(left: Phrase, right: Phrase): number {
  if (left.score !== right.score) return right.score - left.score;
  const at = left.words.findIndex(({ text }, place) => text !== right.words[place].text);
  return at < 0 ? 0 : compareTerms(left.words[at].text, right.words[at].text);
}

export function bestPhrases(
  slots: readonly Slot[],
  scoreLast: WordScorer,
  { errors, cutoff, size }: { errors: number; cutoff: number; size: number },
): Phrase[] {
  let best: Phrase[] = [];
  let tried = 0;
  const extend = (words: readonly Candidate[], sum: number, errorsLeft: number): void => {
    if (words.length === slots.length) {
      if (++tried % 1024 === 0) checkInterrupt();
      if (tried > MAX_PHRASE_COMBINATIONS) {
        const reason = `The phrase has more than the limit of ${MAX_PHRASE_COMBINATIONS} corrections`;
        throw illegalArgument(reason, { hint: "Lower `max_errors` or `shard_size`." });
      }
      const score = Math.exp(sum);
      if (score > cutoff) best.push({ words, score });
      if (best.length > 2 * size) best = best.sort(phraseOrder).slice(0, size);
      return;
    }
    const { typed, others } = slots[words.length];
    for (const word of errorsLeft > 0 ? [typed, ...others] : [typed]) {
      const longer = [...words, word];
      extend(longer, sum + scoreLast(longer), errorsLeft - Number(word !== typed));
    }
  };
  extend([], 0, errors);
  return best.sort(phraseOrder).slice(0, size);
}
