import type { FilterSource } from "../component";
import { Registry } from "../registry";
import { apostrophe } from "./apostrophe";
import { asciifolding } from "./asciifolding";
import { decimalDigit } from "./decimal-digit";
import { elision } from "./elision";
import { fingerprint } from "./fingerprint";
import { flattenGraph } from "./flatten-graph";
import { keep } from "./keep";
import { keepTypes } from "./keep-types";
import { keywordMarker } from "./keyword-marker";
import { keywordRepeat } from "./keyword-repeat";
import { length } from "./length";
import { limit } from "./limit";
import { lowercase } from "./lowercase";
import { edgeNgram, ngram } from "./ngram";
import { patternCapture } from "./pattern-capture";
import { patternReplace } from "./pattern-replace";
import { porterStem } from "./porter-stem";
import { removeDuplicates } from "./remove-duplicates";
import { reverse } from "./reverse";
import { shingle } from "./shingle";
import { snowball } from "./snowball";
import { stemmer } from "./stemmer";
import { stemmerOverride } from "./stemmer-override";
import { stop } from "./stop";
import { synonym, synonymGraph } from "./synonym";
import { trim } from "./trim";
import { truncate } from "./truncate";
import { unique } from "./unique";
import { uppercase } from "./uppercase";
import { wordDelimiter, wordDelimiterGraph } from "./word-delimiter";

export const FILTERS: Registry<FilterSource> = new Registry<FilterSource>(
  "token filter",
  {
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
  },
  `arabic_normalization arabic_stem bengali_normalization brazilian_stem cjk_bigram cjk_width
  classic common_grams concatenate_graph condition czech_stem delimited_payload
  delimited_term_freq dictionary_decompounder dutch_stem edgeNGram french_stem
  german_normalization german_stem hindi_normalization hunspell hyphenation_decompounder
  indic_normalization kstem min_hash multiplexer nGram persian_normalization
  persian_stem predicate_token_filter russian_stem scandinavian_folding
  scandinavian_normalization serbian_normalization sorani_normalization type_as_payload`,
);
