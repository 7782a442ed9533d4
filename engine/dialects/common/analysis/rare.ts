// The components that few analyzers have, which share one download.
import type { ComponentType, FilterSource } from "../../../analysis/component";
import { commonGrams } from "../../../analysis/filters/common-grams";
import { concatenateGraph } from "../../../analysis/filters/concatenate-graph";
import {
  dictionaryDecompounder,
  hunspell,
  hyphenationDecompounder,
} from "../../../analysis/filters/dictionaries";
import { minHash } from "../../../analysis/filters/min-hash";
import { multiplexer } from "../../../analysis/filters/multiplexer";
import {
  delimitedPayload,
  delimitedTermFreq,
  typeAsPayload,
} from "../../../analysis/filters/payloads";
import type { Pipeline } from "../../../analysis/pipeline";
import type { Tokenizer } from "../../../analysis/stages";
import {
  classicAnalyzer,
  classicFilter,
  classicTokenizer,
} from "../../../analysis/analyzers/classic";
import { simplePattern, simplePatternSplit } from "../../../analysis/tokenizers/simple-pattern";
import { condition, predicate } from "../../../script/token-filters";

export const RARE_ANALYZERS: Readonly<Record<string, ComponentType<Pipeline>>> = {
  classic: classicAnalyzer,
};

export const RARE_TOKENIZERS: Readonly<Record<string, ComponentType<Tokenizer>>> = {
  classic: classicTokenizer,
  simple_pattern: simplePattern,
  simple_pattern_split: simplePatternSplit,
};

export const RARE_FILTERS: Readonly<Record<string, ComponentType<FilterSource>>> = {
  classic: classicFilter,
  common_grams: commonGrams,
  concatenate_graph: concatenateGraph,
  condition,
  delimited_payload: delimitedPayload,
  delimited_term_freq: delimitedTermFreq,
  dictionary_decompounder: dictionaryDecompounder,
  hunspell,
  hyphenation_decompounder: hyphenationDecompounder,
  min_hash: minHash,
  multiplexer,
  predicate_token_filter: predicate,
  type_as_payload: typeAsPayload,
};
