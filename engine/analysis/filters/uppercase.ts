import { type ComponentType, defineComponent } from "../component";
import { normalizing, type TokenFilter } from "../stages";
import { upperCase } from "../../strings/letter-case";

export const uppercase: ComponentType<TokenFilter> = defineComponent({
  help: "Changes each token to upper case.",
  parameters: {},
  create: () => normalizing(upperCase),
});
