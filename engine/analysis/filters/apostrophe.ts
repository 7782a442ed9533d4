import { type ComponentType, defineComponent } from "../component";
import { rewriting, type TokenFilter } from "../stages";

export const apostrophe: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts each token at its first apostrophe.",
  parameters: {},
  create: () => rewriting((term) => term.split(/['’]/, 1)[0]),
});
