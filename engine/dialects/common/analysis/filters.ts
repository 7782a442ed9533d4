import type { AnalysisComponents } from "../../../analysis/component";
import { apostrophe, trim, truncate } from "../../../analysis/filters/trimming";
import { asciifolding } from "../../../analysis/filters/asciifolding";
import { decimalDigit } from "../../../analysis/filters/decimal-digit";
import { elision } from "../../../analysis/filters/elision";
import { fingerprint } from "../../../analysis/filters/fingerprint";
import { flattenGraph } from "../../../analysis/filters/flatten-graph";
import { keep, keepTypes, length } from "../../../analysis/filters/keep";
import { keywordMarker } from "../../../analysis/filters/keyword-marker";
import { keywordRepeat } from "../../../analysis/filters/keyword-repeat";
import { limit } from "../../../analysis/filters/limit";
import { lowercase, uppercase } from "../../../analysis/filters/letter-case";
import { edgeNgram, ngram } from "../../../analysis/filters/ngram";
import { patternCapture } from "../../../analysis/filters/pattern-capture";
import { patternReplace } from "../../../analysis/filters/pattern-replace";
import { porterStem } from "../../../analysis/filters/porter-stem";
import { removeDuplicates, unique } from "../../../analysis/filters/duplicates";
import { reverse } from "../../../analysis/filters/reverse";
import { shingle } from "../../../analysis/filters/shingle";
import { snowball } from "../../../analysis/filters/snowball";
import { stemmer } from "../../../analysis/filters/stemmer";
import { stemmerOverride } from "../../../analysis/filters/stemmer-override";
import { stop } from "../../../analysis/filters/stop";
import { synonym, synonymGraph } from "../../../analysis/filters/synonym";
import { wordDelimiter, wordDelimiterGraph } from "../../../analysis/filters/word-delimiter";
import { cjkBigram, cjkWidth } from "../../../analysis/filters/cjk";
import { LANGUAGE_FILTERS } from "../../../analysis/filters/languages";
import { onDemand, Registry } from "../../../parameters";

export const FILTERS: AnalysisComponents["filter"] = new Registry("token filter", {
  apostrophe,
  asciifolding,
  decimal_digit: decimalDigit,
  edge_ngram: edgeNgram,
  elision,
  fingerprint,
  flatten_graph: flattenGraph,
  keep,
  keep_types: keepTypes,
  keyword_marker: keywordMarker,
  keyword_repeat: keywordRepeat,
  length,
  limit,
  lowercase,
  ngram,
  pattern_capture: patternCapture,
  pattern_replace: patternReplace,
  porter_stem: porterStem,
  remove_duplicates: removeDuplicates,
  reverse,
  shingle,
  snowball,
  stemmer,
  stemmer_override: stemmerOverride,
  stop,
  synonym,
  synonym_graph: synonymGraph,
  trim,
  truncate,
  unique,
  uppercase,
  word_delimiter: wordDelimiter,
  word_delimiter_graph: wordDelimiterGraph,
  cjk_bigram: cjkBigram,
  cjk_width: cjkWidth,
  ...LANGUAGE_FILTERS,
  ...onDemand(
    `classic common_grams concatenate_graph condition delimited_payload delimited_term_freq
      dictionary_decompounder hunspell hyphenation_decompounder min_hash multiplexer
      predicate_token_filter type_as_payload`,
    async () => (await import("./rare")).RARE_FILTERS,
    // A setting may list several names in one string.
    /classic|common_grams|concatenate_|condition\b|delimited_|_payload|decompounder|hunspell|min_hash|multiplexer|predicate_/,
  ),
});
