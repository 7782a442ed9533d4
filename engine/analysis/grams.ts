import { optional, type Parameter } from "../parameters";
import { illegalArgument } from "../errors";
import { type BuildContext, demand } from "./component";
import { integer } from "./setting-kinds";

export interface GramSizes {
  readonly min_gram: number;
  readonly max_gram: number;
}

export const GRAM_PARAMETERS: Record<keyof GramSizes, Parameter<number>> = {
  min_gram: optional(integer, "The shortest gram, in characters.", 1),
  max_gram: optional(integer, "The longest gram, in characters.", 2),
};

/** Reports the start and end of each gram of a text, and returns its length in characters. */
export type GramCutter = (text: string, visit: (start: number, end: number) => void) => number;

/** With `isEdge`, grams start only at the text's start. */
export function gramCutter(sizes: GramSizes, isEdge: boolean, context: BuildContext): GramCutter {
  const { min_gram: min, max_gram: max } = sizes;
  if (!isEdge && max - min > context.maxNgramDiff) {
    const reason = `In [${context.name}], [max_gram] and [min_gram] are ${max - min} apart, past the limit of ${context.maxNgramDiff}`;
    throw illegalArgument(reason, { hint: "Raise the index setting `max_ngram_diff`." });
  }
  demand(min >= 1 && min <= max, context, "needs a [min_gram] from 1 to [max_gram]");
  return (text, visit) => {
    const edges = [0];
    for (const character of text) edges.push(edges[edges.length - 1] + character.length);
    const length = edges.length - 1;
    for (let first = 0; first < (isEdge ? 1 : length); first++) {
      const longest = Math.min(max, length - first);
      for (let size = min; size <= longest; size++) visit(edges[first], edges[first + size]);
    }
    return length;
  };
}
