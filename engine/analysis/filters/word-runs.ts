// The stages that a field type adds after its analyzer, for its hidden fields.
import type { TokenFilter } from "../stages";
import { newToken, type StreamToken } from "../stream";

/** The most ways through synonyms that are followed from one word, as on the real server. */
export const MAX_RUNS: number = 1000;

/**
 * Each run of exactly `size` words. A removed word stands in it as an empty one, and with
 * `isPadded` so do enough after the last word for every word to start a run.
 */
export function runsOf(size: number, isPadded: boolean = false): TokenFilter {
  return {
    apply(stream) {
      const starting = new Map<number, StreamToken[]>();
      let last = -1;
      for (const token of stream.tokens) {
        last += token.increment;
        if (!starting.has(last)) starting.set(last, []);
        starting.get(last)?.push(token);
      }
      const limit = last + stream.endIncrement + (isPadded ? size - 1 : 0);
      const output = stream.successor();
      let previous = -1;
      for (const [position, firsts] of starting) {
        let runs = firsts.map((first) => ({ ...first, next: position + first.positionLength }));
        for (let count = 1; count < size; count++) {
          runs = runs
            .filter(({ next }) => next <= limit)
            .flatMap((run) => {
              const { end } = run;
              return (starting.get(run.next) ?? [newToken("", end, end, "")]).map((word) => ({
                ...run,
                term: `${run.term} ${word.term}`,
                end: word.end,
                next: run.next + word.positionLength,
              }));
            })
            .slice(0, MAX_RUNS);
        }
        for (const { term, start, end } of runs) {
          output.add(newToken(term, start, end, "shingle", position - previous));
          previous = position;
        }
      }
      return output;
    },
  };
}

/** The first `min` to `max` characters of each token, at its position. */
export function beginnings(min: number, max: number, keepsLonger: boolean): TokenFilter {
  return {
    apply(stream) {
      const output = stream.successor();
      let increment = 0;
      for (const token of stream.tokens) {
        increment += token.increment;
        const characters = [...token.term];
        const terms = characters
          .slice(0, max)
          .map((_, at) => characters.slice(0, at + 1).join(""))
          .slice(min - 1);
        if (keepsLonger && characters.length > max) terms.push(token.term);
        for (const term of terms) {
          output.add({ ...token, term, increment });
          increment = 0;
        }
      }
      output.endIncrement = increment;
      return output;
    },
  };
}
