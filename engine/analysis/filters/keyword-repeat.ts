import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";

export const keywordRepeat: ComponentType<TokenFilter> = defineComponent({
  help: "Doubles each token, so that a later stemmer leaves one copy whole.",
  isNameOnly: true,
  parameters: {},
  create: (): TokenFilter => ({
    usesKeywords: true,
    forSynonyms: "skip",
    apply(stream) {
      const output = stream.successor();
      for (const token of stream.tokens) {
        output.add({ ...token, isKeyword: true });
        output.add({ ...token, isKeyword: false, increment: 0 });
      }
      return output;
    },
  }),
});
