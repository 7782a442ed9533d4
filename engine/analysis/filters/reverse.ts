import { type ComponentType, defineComponent } from "../component";
import { rewriting, type TokenFilter } from "../stages";

export const reversing: TokenFilter = rewriting((term) => [...term].reverse().join(""));

export const reverse: ComponentType<TokenFilter> = defineComponent({
  help: "Spells each token backwards, so that a prefix search finds endings.",
  parameters: {},
  create: () => reversing,
});
