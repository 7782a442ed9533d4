import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { lowercaseFilter, standardTokenizer } from "../standard";
import { stopFilter, stopWordParameters } from "../stop-words";
import { checkedTokenLength, maxTokenLength } from "../tokenizers/standard";

export const standard: ComponentType<Pipeline> = defineComponent({
  help: "Splits at Unicode word boundaries, and lower-cases. The default.",
  parameters: { max_token_length: maxTokenLength, ...stopWordParameters("_none_") },
  create: (values, context) =>
    Pipeline.of(
      standardTokenizer(checkedTokenLength(values.max_token_length, context)),
      lowercaseFilter,
      ...(values.stopwords.length > 0 ? [stopFilter(values.stopwords)] : []),
    ),
});
