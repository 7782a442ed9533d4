// Where it can, a real server counts range buckets in the field's index, without visiting documents.
// It then casts the ends to the field's type, so a value at an edge can change buckets.
import { FLOAT } from "../../mapping/values/number-order";
import {
  BoolPrimitive,
  MatchAllPrimitive,
  MatchNonePrimitive,
  type Primitive,
  TermPrimitive,
  withoutScoring,
} from "../../queries/primitives";
import { RescoredPrimitive } from "../../queries/primitives/rescored";
import { conventions } from "../../runtime";
import type { SearchShard } from "../../shards/search-shard";
import type { AggregationContext } from "../aggregation";
import type { ValueSource } from "../value-source";

type Cast = (end: number) => number;

/** What happens to the ends of ranges in a shard. */
export function castOfEnds(
  shard: SearchShard,
  source: ValueSource,
  context: AggregationContext,
  isDisjoint: boolean,
): Cast | undefined {
  if (!conventions().roundsRangeEnds)
    return isDisjoint ? indexedCast(shard, source, context) : undefined;
  const values = source.storedField(shard)?.docValues;
  return values?.order === FLOAT ? values.castEnd : undefined;
}

/** For ranges that do not overlap, if they are counted in the index. */
function indexedCast(
  shard: SearchShard,
  source: ValueSource,
  { enclosing, children }: AggregationContext,
): Cast | undefined {
  const field = source.storedField(shard);
  if (!field?.docValues.castEnd || !field.isIndexed || source.missing !== undefined)
    return undefined;
  if (enclosing.length > 0 || !children.isEmpty || shard.store.deletedCount > 0) return undefined;
  const isCounted =
    isSingleValued(shard, field.name) && countOf(shard.main.whole, shard) === shard.store.docLimit;
  return isCounted ? field.docValues.castEnd : undefined;
}

function isSingleValued({ store }: SearchShard, name: string): boolean {
  const column = store.numbers(name);
  return column !== undefined && column.ranges.total === column.docsWithField().length;
}

/** How many documents match, if Lucene can tell without visiting them. */
function countOf(scored: Primitive, shard: SearchShard): number | undefined {
  const primitive = withoutScoring(scored);
  const all = shard.store.docLimit;
  if (primitive instanceof MatchAllPrimitive) return all;
  if (primitive instanceof MatchNonePrimitive) return 0;
  if (primitive instanceof RescoredPrimitive) {
    return primitive.runsCode ? undefined : countOf(primitive.children[0], shard);
  }
  if (primitive instanceof BoolPrimitive) {
    const counts = (clauses: readonly Primitive[]): (number | undefined)[] =>
      clauses.map((clause) => countOf(clause, shard));
    const required = counts([...primitive.in("must"), ...primitive.in("filter")]);
    if (primitive.minimumShouldMatch > (required.length > 0 ? 0 : 1)) return undefined;
    const isAll =
      required.length > 0
        ? required.every((count) => count === all)
        : counts(primitive.in("should")).includes(all);
    return isAll && counts(primitive.in("must_not")).every((count) => count === 0)
      ? all
      : undefined;
  }
  const isCounted = primitive instanceof TermPrimitive || /^(between|exists)\b/.test(primitive.key);
  return isCounted ? shard.weigh(primitive).matches().size : undefined;
}
