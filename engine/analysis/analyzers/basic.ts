import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { keywordTokenizer, lowercaseFilter, standardTokenizer } from "../standard";
import { stopFilter, stopWordParameters } from "../stop-words";
import { isLetter, isWhitespace, runTokenizer } from "../tokenizers/character-runs";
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

export const simple: ComponentType<Pipeline> = defineComponent({
  help: "Splits at anything that is not a letter, and lower-cases.",
  parameters: {},
  create: () => Pipeline.of(runTokenizer(isLetter), lowercaseFilter),
});

export const stop: ComponentType<Pipeline> = defineComponent({
  help: "Like `simple`, and removes stop words.",
  parameters: stopWordParameters("_english_"),
  create: (values) =>
    Pipeline.of(runTokenizer(isLetter), lowercaseFilter, stopFilter(values.stopwords)),
});

export const whitespace: ComponentType<Pipeline> = defineComponent({
  help: "Splits at whitespace, and changes nothing.",
  parameters: {},
  create: () => Pipeline.of(runTokenizer((code) => !isWhitespace(code))),
});

export const keyword: ComponentType<Pipeline> = defineComponent({
  help: "Keeps the whole text as one token.",
  parameters: {},
  create: () => Pipeline.of(keywordTokenizer),
});
