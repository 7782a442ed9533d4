import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { porterFilter } from "../stemmers";

export const porterStem: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts lower-case English words to their stems, by Porter's algorithm.",
  parameters: {},
  create: () => porterFilter,
});
