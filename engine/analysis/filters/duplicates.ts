import { kinds, optional } from "../../parameters";
import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";

/** A removed token leaves no empty position. */
export function withoutRepeats(onlyInOnePosition: boolean): TokenFilter {
  return {
    apply(stream) {
      const output = stream.successor();
      const seen = new Set<string>();
      for (const token of stream.tokens) {
        if (onlyInOnePosition && token.increment > 0) seen.clear();
        if (!seen.has(token.term)) output.add(token);
        seen.add(token.term);
      }
      return output;
    },
  };
}

export const unique: ComponentType<TokenFilter> = defineComponent({
  help: "Removes a token that has come before.",
  parameters: {
    only_on_same_position: optional(kinds.boolean, "Remove only repeats in one position.", false),
  },
  create: (values) => withoutRepeats(values.only_on_same_position),
});

export const removeDuplicates: ComponentType<TokenFilter> = defineComponent({
  help: "Removes a token that repeats another in the same position.",
  parameters: {},
  create: () => withoutRepeats(true),
});
