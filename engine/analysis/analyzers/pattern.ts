import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { kinds, optional } from "../../parameters";
import { compileRegex, regexFlags } from "../../patterns/java";
import { lowercaseFilter } from "../standard";
import { stopFilter, stopWordParameters } from "../stop-words";
import { patternTokenizer, separatorPattern } from "../tokenizers/pattern";

export const pattern: ComponentType<Pipeline> = defineComponent({
  help: "Splits at the matches of a regular expression, and lower-cases.",
  parameters: {
    pattern: separatorPattern,
    flags: regexFlags,
    lowercase: optional(kinds.boolean, "Lower-case the tokens.", true),
    ...stopWordParameters("_none_"),
  },
  create: (values) =>
    Pipeline.of(
      patternTokenizer(compileRegex(values.pattern, values.flags), -1),
      ...(values.lowercase ? [lowercaseFilter] : []),
      stopFilter(values.stopwords),
    ),
});
