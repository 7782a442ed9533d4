import type { AggregationDefinition } from "../aggregation";
import { withNamedHeuristics } from "./significance";
import { significantTerms } from "./significant-terms";
import { significantText } from "./significant-text";

export { rareTerms as rare_terms } from "./rare-terms";
export { diversifiedSampler as diversified_sampler, sampler } from "./samplers";
export const significant_terms: AggregationDefinition = withNamedHeuristics(significantTerms);
export const significant_text: AggregationDefinition = withNamedHeuristics(significantText);
