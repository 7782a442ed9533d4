import { type BuildContext, type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional, type Values } from "../../parameters";
import { integer } from "../setting-kinds";
import { newToken, Stream } from "../stream";

export const FINGERPRINT_PARAMETERS = {
  separator: optional(kinds.string, "The character between the words.", " "),
  max_output_size: optional(integer, "A longer fingerprint is dropped.", 255),
};

export function fingerprinting(
  values: Values<typeof FINGERPRINT_PARAMETERS>,
  context: BuildContext,
): TokenFilter {
  demand(values.separator.length === 1, context, "needs one character as [separator]");
  return {
    forSynonyms: "refuse",
    apply(stream) {
      const output = new Stream(stream.endOffset, 1);
      const words = [...new Set(stream.tokens.map((token) => token.term))].sort();
      const term = words.join(values.separator);
      if (words.length > 0 && term.length <= values.max_output_size) {
        output.add(newToken(term, 0, stream.endOffset, "fingerprint"));
      }
      return output;
    },
  };
}

export const fingerprint: ComponentType<TokenFilter> = defineComponent({
  help: "Sorts the distinct tokens and joins them into one, to find duplicates.",
  parameters: FINGERPRINT_PARAMETERS,
  create: fingerprinting,
});
