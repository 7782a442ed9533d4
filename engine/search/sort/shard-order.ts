import { mergeFailure } from "../failures";
import type { SearchShard } from "../search-shard";
import { compareKeys, type Key } from "../values/rows";
import { SORT_TYPES } from "./number-sort";
import type { SortRule } from "./sort-rule";

/** Of these types, a real shard does not report its least and greatest value. */
const UNREPORTED = new Set(["half_float", "scaled_float", "unsigned_long"]);

/**
 * The order that settles ties between shards: by number, and then by index name. When hits are
 * sorted by a field, the real server first puts ahead the shards whose values come first,
 * provided that all hold them as one type.
 */
export function inTieOrder(
  shards: readonly SearchShard[],
  [rule]: readonly SortRule[],
): readonly SearchShard[] {
  if (shards.length < 2) return shards;
  const plain = shards.toSorted(
    (left, right) => left.number - right.number || compareKeys(left.index.name, right.index.name),
  );
  if (!rule) return plain;
  const leading = new Map(shards.map((shard) => [shard, leadingValue(shard, rule)]));
  const types = shards
    .filter((shard) => leading.get(shard) !== undefined)
    .map(({ index }) => SORT_TYPES.get(index.mapping.field(rule.by)!.type));
  if (new Set(types).size > 1) return plain;
  return plain.sort((left, right) => {
    const [first, second] = [leading.get(left), leading.get(right)];
    if (first === undefined || second === undefined) {
      return Number(first === undefined) - Number(second === undefined);
    }
    return rule.sign * compareKeys(first, second);
  });
}

/** Throws if the hits of these shards cannot be put in one order. */
export function checkMergeable(shards: readonly SearchShard[], rules: readonly SortRule[]): void {
  for (const { by, castTo } of rules) {
    const types = new Set(shards.map(({ index }) => castTo ?? index.mapping.field(by)?.type));
    types.delete(undefined);
    if (types.size > 1 && types.has("unsigned_long")) {
      throw mergeFailure(400, `[${by}] is an [unsigned_long] in one index but not in another`);
    }
  }
}

function leadingValue(
  { index, store }: SearchShard,
  { by, sign, castTo }: SortRule,
): Key | undefined {
  const field = index.mapping.field(by);
  if (!field?.isIndexed || field.nestedPath !== undefined) return undefined;
  if (UNREPORTED.has(field.type)) return undefined;
  if (castTo && SORT_TYPES.get(castTo) !== SORT_TYPES.get(field.type)) return undefined;
  if (field.kind === "keyword") {
    const dictionary = store.terms(field.name)?.dictionary;
    const id = dictionary?.sortedIds().at(sign > 0 ? 0 : -1);
    return id === undefined ? undefined : dictionary!.text(id);
  }
  const column =
    field.kind === "number" || field.kind === "date" ? store.numbers(field.name) : undefined;
  if (!column || column.ranges.total === 0) return undefined;
  const { values } = column;
  let best = 0;
  for (let at = 1, end = column.ranges.total; at < end; at++) {
    const lead = sign * (values[best] - values[at]);
    if (
      lead > 0 ||
      (lead === 0 &&
        !column.fitsDoubles &&
        sign * compareKeys(column.exact(best), column.exact(at)) > 0)
    )
      best = at;
  }
  return column.exact(best);
}
