import type { Detector } from "../evidence/failed-clause";
import { analyzedText } from "./analyzed-text";
import { analyzerMismatch } from "./analyzer-mismatch";
import { bitmapOnKeyword } from "./bitmap-on-keyword";
import { clauseMinScore } from "./clause-min-score";
import { ignoreAbove } from "./ignore-above";
import { keywordCase } from "./keyword-case";
import { emptyLookup } from "./lookup";
import { minimumShouldMatch } from "./minimum-should-match";
import { missingWords, nearSpelling, wordsApart } from "./near-words";
import { nestedField } from "./nested-field";
import { notIndexed } from "./not-indexed";
import { roundedDate } from "./rounded-date";
import { stopWords } from "./stop-words";
import { unmappedField } from "./unmapped-field";
import { wholeKeyword } from "./whole-keyword";

/** The causes that lie in one clause. The first that a document bears out is the one stated. */
export const DETECTORS: readonly Detector[] = [
  notIndexed,
  unmappedField,
  nestedField,
  emptyLookup,
  bitmapOnKeyword,
  minimumShouldMatch,
  ignoreAbove,
  analyzedText,
  keywordCase,
  wholeKeyword,
  analyzerMismatch,
  stopWords,
  roundedDate,
  clauseMinScore,
  wordsApart,
  missingWords,
  nearSpelling,
];
