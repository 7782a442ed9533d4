import { type ComponentType, defineComponent } from "../component";
import { kinds, optional } from "../../parameters";
import { definePart } from "../../runtime";
import { normalizing, type TokenFilter } from "../stages";

const foldingPart = definePart(/asciifolding|fingerprint/, () => import("../unicode/folding"));

export function foldingFilter(): TokenFilter {
  return normalizing(foldingPart().foldToAscii);
}

export const asciifolding: ComponentType<TokenFilter> = defineComponent({
  help: "Changes accented letters and the like to their nearest ASCII: `é` to `e`.",
  parameters: { preserve_original: optional(kinds.boolean, "Keep the unfolded token too.", false) },
  create(values): TokenFilter {
    if (!values.preserve_original) return foldingFilter();
    const { foldToAscii } = foldingPart();
    return {
      normalize: foldToAscii,
      forSynonyms: foldingFilter(),
      apply(stream) {
        const output = stream.successor();
        for (const token of stream.tokens) {
          const term = foldToAscii(token.term);
          output.add({ ...token, term });
          if (term !== token.term) output.add({ ...token, increment: 0 });
        }
        return output;
      },
    };
  },
});
