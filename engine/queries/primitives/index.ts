export { Bm25 } from "./bm25";
export { BoolPrimitive, type Clause, type Occur } from "./bool";
export { boosted, BoostPrimitive, ConstantScorePrimitive, withoutScoring } from "./boost";
export { ConstantWeight, type DocSet } from "./constant-weight";
export { DisMaxPrimitive } from "./dis-max";
export { type DocSetDefinition, DocSetPrimitive } from "./doc-set";
export { counted, type Explanation, matched, missed, printExplanation } from "./explanation";
export type { CacheOutcome } from "./filter-cache";
export { MATCH_ALL, MatchAllPrimitive } from "./match-all";
export { MatchNonePrimitive } from "./match-none";
export {
  forEachScore,
  intersect,
  matchesOfAny,
  matchingSome,
  type Narrowing,
  Primitive,
  Weight,
} from "./primitive";
export { type FieldStatistics, ShardView, type TermStatistics } from "./shard-view";
export { TermPrimitive, TermWeight } from "./term";
export { type TopScores, topScores, type TopScoresRequest } from "./top-scores";
