import type { SearchQuirks } from "../../conventions/searching";

export const SEARCHING: Partial<SearchQuirks> = {
  wildcardsKeepValues: true,
  findsFlatKeysByPath: true,
  scalesBm25: false,
  unifiesMatchedFields: true,
  combinesLoosely: true,
  digest: "merging",
  scoresKeywords: false,
  rewritesFuzzyWords: true,
  flattensIntervals: false,
  inlinesRequiredClauses: true,
  losesInnerTotals: false,
  collapsesBeside: ["search_after"],
  reportsLeadingScore: true,
  dropsMisshapenRanges: true,
};
