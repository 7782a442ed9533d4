import { notSupported } from "../../parameters";
import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { lowercaseFilter } from "../standard";

export const lowercase: ComponentType<TokenFilter> = defineComponent({
  help: "Changes each token to lower case.",
  parameters: { language: notSupported },
  create: () => lowercaseFilter,
});
