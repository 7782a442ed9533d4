import { Registry } from "../registry";
import type { CharFilter } from "../stages";
import { htmlStrip } from "./html-strip";
import { mapping } from "./mapping";
import { patternReplace } from "./pattern-replace";

export const CHAR_FILTERS: Registry<CharFilter> = new Registry("character filter", {
  html_strip: htmlStrip,
  mapping,
  pattern_replace: patternReplace,
});
