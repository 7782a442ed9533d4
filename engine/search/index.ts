export type { HitAnswer } from "./fetch/fetcher";
export { matchingDocuments } from "./matching-documents";
export type { Hit } from "./ranking";
export { runSearch, type SearchAnswer, type SearchOptions, type SearchResult } from "./run-search";
export { expireScrolls } from "./scroll/scroll";
export {
  EMPTY_SEARCH,
  parseQueryBody,
  parseSearchBody,
  SEARCH_PARAMETERS,
  type SearchBody,
  type SearchSyntax,
} from "./search-body";
export { type SearchEnvironment, SearchShard } from "./search-shard";
