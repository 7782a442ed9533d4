import { Registry } from "../../../parameters/registry";
import type { CharFilter } from "../../../analysis/stages";
import { htmlStrip } from "../../../analysis/char-filters/html-strip";
import { mapping } from "../../../analysis/char-filters/mapping";
import { patternReplace } from "../../../analysis/char-filters/pattern-replace";

export const CHAR_FILTERS: Registry<CharFilter> = new Registry("character filter", {
  html_strip: htmlStrip,
  mapping,
  pattern_replace: patternReplace,
});
