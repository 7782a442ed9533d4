import { Registry } from "../registry";
import type { CharFilter } from "../stages";

export const CHAR_FILTERS: Registry<CharFilter> = new Registry(
  "character filter",
  {},
  "html_strip mapping pattern_replace",
);
