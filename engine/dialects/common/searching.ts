import type { SearchQuirks } from "../../conventions/searching";

export const INHERITED_SEARCHING: SearchQuirks = {
  scalesBm25: true,
  scoresKeywords: true,
  inlinesRequiredClauses: false,
  dropsEmptyDisjuncts: false,
  routesBySlots: true,
  listsLongKeywordsAsIgnored: false,
};
