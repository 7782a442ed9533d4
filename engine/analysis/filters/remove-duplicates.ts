import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { withoutRepeats } from "./unique";

export const removeDuplicates: ComponentType<TokenFilter> = defineComponent({
  help: "Removes a token that repeats another in the same position.",
  parameters: {},
  create: () => withoutRepeats(true),
});
