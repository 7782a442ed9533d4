import { kinds, optional } from "../../parameters";
import { type ComponentType, defineComponent, type FilterSource } from "../component";
import { strings } from "../setting-kinds";
import { combined } from "../stages";
import { Stream } from "../stream";
import { withoutRepeats } from "./duplicates";

export const multiplexer: ComponentType<FilterSource> = defineComponent({
  help: "Gives each token in several forms at one position, one for each chain of filters.",
  parameters: {
    filters: optional(
      strings,
      "Chains of filters, each with commas: `lowercase, porter_stem`.",
      [],
    ),
    preserve_original: optional(kinds.boolean, "Keep the token as it was, too.", true),
  },
  create:
    ({ filters, preserve_original: keepsOriginal }): FilterSource =>
    (_before, find) => {
      const chains = filters.map((names) => combined(find(names.trim().split(/\s*,\s*/))));
      if (keepsOriginal || chains.length === 0) chains.unshift(combined([]));
      return {
        ...combined(chains),
        forSynonyms: keepsOriginal ? "skip" : "refuse",
        apply(stream) {
          const output = stream.successor();
          let skipped = 0;
          for (const token of stream.tokens) {
            chains.forEach((chain, at) => {
              const single = new Stream(token.end);
              single.add({ ...token, increment: skipped + (at === 0 ? token.increment : 0) });
              const filtered = chain.apply(single);
              for (const each of filtered.tokens) output.add(each);
              skipped = filtered.endIncrement;
            });
          }
          return withoutRepeats(true).apply(output);
        },
      };
    },
});
