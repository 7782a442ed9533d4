// Language models: how likely a word is after the one or two before it.
import { Fault, illegalArgument } from "../../errors";
import { kinds, optional, type Parameter, required, type ValueKind } from "../../parameters";
import type { Candidate } from "./candidates";

export interface Counts {
  /** Occurrences of these words in a row. */
  of(...words: Candidate[]): number;
  readonly tokens: number;
  readonly distinct: number;
}

/** `words` are one to three, and end with the word in question. */
export type Model = (counts: Counts, words: readonly Candidate[]) => number;

/** Keeps a division from zero. */
const TINY = 1e-11;

function alone(counts: Counts, word: Candidate): number {
  return (1 + counts.of(word)) / (counts.tokens + counts.distinct);
}

export function stupidBackoff(discount: number): Model {
  return (counts, words) => {
    const word = words[words.length - 1];
    if (words.length === 1) return alone(counts, word);
    const pair = counts.of(...words.slice(-2));
    if (pair < 1) return discount * alone(counts, word);
    const afterOne = pair / (words[words.length - 2].occurrences + TINY);
    if (words.length === 2) return afterOne;
    const triple = counts.of(...words);
    return triple < 1 ? discount * afterOne : triple / (pair + TINY);
  };
}

function laplace(alpha: number): Model {
  return (counts, words) => {
    const totals = [counts.tokens, words[0].occurrences, counts.of(...words.slice(1))];
    return (alpha + counts.of(...words)) / (totals[words.length - 1] + alpha * counts.distinct);
  };
}

function linear(ofThree: number, ofTwo: number, ofOne: number): Model {
  const sum = ofOne + ofTwo + ofThree;
  const model: Model = (counts, words) => {
    if (words.length === 1) return alone(counts, words[0]);
    // The real server looks for a run of three words backwards.
    const count = counts.of(...(words.length === 3 ? words.toReversed() : words));
    const shorter = model(counts, words.slice(1));
    if (words.length === 2) {
      return (ofTwo / sum) * (count / (0.5 + words[0].occurrences)) + (ofOne / sum) * shorter;
    }
    return (ofThree / sum) * (count / (1 + counts.of(...words.slice(1)))) + shorter;
  };
  return model;
}

const lambda = (what: string): Parameter<number> =>
  required(kinds.atLeast(0, kinds.double), `The weight of ${what}.`);

const MODELS = {
  stupid_backoff: optional(
    kinds.refine(
      kinds.objectOf({ discount: optional(kinds.double, "What falling back costs.", 0.4) }),
      ({ discount }) => stupidBackoff(discount),
    ),
    "Falls back on shorter runs of words, at a discount. The default.",
  ),
  laplace: optional(
    kinds.refine(
      kinds.objectOf({ alpha: optional(kinds.double, "What is added to each count.", 0.5) }),
      ({ alpha }) => laplace(alpha),
    ),
    "Adds a constant to every count.",
  ),
  linear: optional(
    kinds.refine(
      kinds.objectOf(
        {
          trigram_lambda: lambda("runs of three words"),
          bigram_lambda: lambda("pairs of words"),
          unigram_lambda: lambda("single words"),
        },
        { missingType: Fault.badArgument },
      ),
      ({ trigram_lambda: three, bigram_lambda: two, unigram_lambda: one }, { place }) => {
        if (Math.abs(three + two + one - 1) <= 0.001) return linear(three, two, one);
        throw illegalArgument("The three lambdas of [linear] must add up to 1", { place });
      },
    ),
    "Takes a weighted mean over runs of one, two and three words.",
  ),
};

export const smoothingKind: ValueKind<Model | undefined> = kinds.refine(
  kinds.objectOf(MODELS, { errorType: Fault.badArgument }),
  (models) => Object.values(models).findLast(Boolean),
);
