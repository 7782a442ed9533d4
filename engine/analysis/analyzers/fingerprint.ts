import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { foldingFilter } from "../filters/asciifolding";
import { FINGERPRINT_PARAMETERS, fingerprinting } from "../filters/fingerprint";
import { lowercaseFilter, standardTokenizer } from "../standard";
import { stopFilter, stopWordParameters } from "../stop-words";

export const fingerprint: ComponentType<Pipeline> = defineComponent({
  help: "Lower-cases, folds, sorts and joins the distinct words into one token.",
  parameters: { ...FINGERPRINT_PARAMETERS, ...stopWordParameters("_none_") },
  create: (values, context) =>
    Pipeline.of(
      standardTokenizer(),
      ...[lowercaseFilter, foldingFilter()].map((filter) => ({ ...filter, normalize: undefined })),
      stopFilter(values.stopwords),
      fingerprinting(values, context),
    ),
});
