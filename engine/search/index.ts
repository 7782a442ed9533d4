export type { HitAnswer } from "../hits/fetch/fetcher";
export { matchingDocuments } from "../shards/matching-documents";
export type { Hit } from "../hits/ranking";
export { runSearch, type SearchResult } from "./run-search";
export type { SearchAnswer, SearchOptions } from "./search";
export { expireScrolls } from "./scroll";
export {
  EMPTY_SEARCH,
  parseQueryBody,
  parseSearchBody,
  SEARCH_PARAMETERS,
  type SearchExtras,
  type SearchBody,
  type SearchSyntax,
} from "./search-body";
export { type SearchEnvironment, SearchShard } from "../shards/search-shard";
