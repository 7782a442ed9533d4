import { type ComponentType, defineComponent, demand } from "../component";
import { JsonObject } from "../../json";
import { required } from "../../parameters";
import { integer } from "../setting-kinds";
import { sparingKeywords, type TokenFilter } from "../stages";

export const truncate: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts each token to a length: 10 if it is used by name.",
  needsDefinition: true,
  preset: JsonObject.of({ length: 10 }),
  parameters: { length: required(integer, "The most characters to keep.") },
  create({ length }, context) {
    demand(length > 0, context, "needs a [length] above 0");
    return sparingKeywords((term) => term.slice(0, length));
  },
});
