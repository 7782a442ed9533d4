import { type ComponentType, defineComponent } from "../component";
import { kinds, optional } from "../../parameters";
import { REPLACE_PARAMETERS, replacing } from "../char-filters/pattern-replace";
import { rewriting, type TokenFilter } from "../stages";

export const patternReplace: ComponentType<TokenFilter> = defineComponent({
  help: "Replaces the matches of a regular expression in each token.",
  needsDefinition: true,
  parameters: {
    ...REPLACE_PARAMETERS,
    all: optional(kinds.boolean, "Replace every match, not only the first.", true),
  },
  create(values) {
    const replace = replacing(values, values.all);
    return rewriting((term) => replace(term).text);
  },
});
