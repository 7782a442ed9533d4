export { rareTerms as rare_terms } from "./rare-terms";
export { diversifiedSampler as diversified_sampler, sampler } from "./samplers";
export { significantTerms as significant_terms } from "./significant-terms";
export { significantText as significant_text } from "./significant-text";
