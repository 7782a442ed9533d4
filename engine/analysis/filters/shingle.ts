import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { illegalArgument } from "../../errors";
import { kinds, optional, type Values } from "../../parameters";
import { integer } from "../setting-kinds";
import { newToken, type Stream, type StreamToken } from "../stream";

export const MAX_SHINGLE_SIZE: number = 100;

const PARAMETERS = {
  min_shingle_size: optional(integer, "The fewest words in a shingle.", 2),
  max_shingle_size: optional(integer, "The most words in a shingle.", 2),
  output_unigrams: optional(kinds.boolean, "Keep the single words too.", true),
  output_unigrams_if_no_shingles: optional(
    kinds.boolean,
    "Keep them if there are too few for a shingle.",
    false,
  ),
  token_separator: optional(kinds.string, "What goes between a shingle's words.", " "),
  filler_token: optional(kinds.string, "What stands for a removed word.", "_"),
};

type Settings = Values<typeof PARAMETERS>;

const FILLER = "<FILLER>";

/** The tokens, with fillers in the empty positions, but too few in a row to make a shingle. */
function withFillers(stream: Stream, settings: Settings): StreamToken[] {
  const filled = stream.successor();
  const fill = (count: number, offset: number): void => {
    for (let left = Math.min(count, settings.max_shingle_size - 1); left > 0; left--) {
      filled.add(newToken(settings.filler_token, offset, offset, FILLER));
    }
  };
  for (const token of stream.tokens) {
    fill(token.increment - 1, token.start);
    filled.add(token);
  }
  fill(stream.endIncrement, stream.endOffset);
  return filled.tokens;
}

function shingles(stream: Stream, settings: Settings): Stream {
  const { min_shingle_size: min, max_shingle_size: max, output_unigrams: hasUnigrams } = settings;
  const words = withFillers(stream, settings);
  const keepsWords = hasUnigrams || (settings.output_unigrams_if_no_shingles && words.length < min);
  const output = stream.successor();
  words.forEach((first, at) => {
    let [term, increment, hasWord] = ["", 1, false];
    for (let size = 1; size <= max && at + size <= words.length; size++) {
      const last = words[at + size - 1];
      term = size === 1 ? last.term : term + settings.token_separator + last.term;
      hasWord ||= last.type !== FILLER;
      if (!hasWord || (size === 1 ? !keepsWords : size < min)) continue;
      const positionLength = hasUnigrams ? size : Math.max(1, size - min + 1);
      const type = size === 1 ? first.type : "shingle";
      output.add({ ...first, term, end: last.end, type, increment, positionLength });
      increment = 0;
    }
  });
  return output;
}

export const shingle: ComponentType<TokenFilter> = defineComponent({
  help: "Adds runs of neighbouring words as tokens: `quick fox`.",
  parameters: PARAMETERS,
  create(settings, context): TokenFilter {
    const { min_shingle_size: min, max_shingle_size: max } = settings;
    const spread = max - min + Number(settings.output_unigrams);
    if (spread > context.maxShingleDiff) {
      const reason = `The sizes of [${context.name}] are ${spread} apart, past the limit of ${context.maxShingleDiff}`;
      throw illegalArgument(reason, { hint: "Raise the index setting `max_shingle_diff`." });
    }
    demand(
      min >= 2 && min <= max,
      context,
      "needs a [min_shingle_size] from 2 to [max_shingle_size]",
    );
    demand(
      max <= MAX_SHINGLE_SIZE,
      context,
      `has shingles past the limit of ${MAX_SHINGLE_SIZE} words`,
    );
    return {
      forSynonyms: "refuse",
      disablesGraph: spread > 0,
      shingles: context.isBare
        ? undefined
        : { longest: max, hasUnigrams: settings.output_unigrams },
      apply: (stream) => shingles(stream, settings),
    };
  },
});
