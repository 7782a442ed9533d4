import { type ComponentType, defineComponent, demand } from "../component";
import { optional } from "../../parameters";
import { integer } from "../setting-kinds";
import { keeping, type TokenFilter } from "../stages";

export const length: ComponentType<TokenFilter> = defineComponent({
  help: "Removes tokens that are too short or too long.",
  parameters: {
    min: optional(integer, "The shortest to keep.", 0),
    max: optional(integer, "The longest to keep.", 2 ** 31 - 1),
  },
  create({ min, max }, context) {
    demand(min >= 0 && min <= max, context, "needs a [min] from 0 to [max]");
    return keeping((term) => term.length >= min && term.length <= max);
  },
});
