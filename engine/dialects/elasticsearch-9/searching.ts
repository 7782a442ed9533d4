import type { SearchQuirks } from "../../conventions/searching";

export const SEARCHING: Partial<SearchQuirks> = {
  inlinesRequiredClauses: true,
  dropsEmptyDisjuncts: true,
  routesBySlots: false,
  listsLongKeywordsAsIgnored: true,
};
