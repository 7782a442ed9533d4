import { htmlStrip } from "../../../analysis/char-filters/html-strip";
import { mapping } from "../../../analysis/char-filters/mapping";
import { patternReplace } from "../../../analysis/char-filters/pattern-replace";
import type { AnalysisComponents } from "../../../analysis/component";
import { Registry } from "../../../parameters";

export const CHAR_FILTERS: AnalysisComponents["char_filter"] = new Registry("character filter", {
  html_strip: htmlStrip,
  mapping,
  pattern_replace: patternReplace,
});
