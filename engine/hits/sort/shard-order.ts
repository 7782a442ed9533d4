import type { Mapping, SortOrder } from "../../mapping/field";
import { UNSIGNED_LONG } from "../../mapping/values/number-order";
import { conventions } from "../../runtime";
import { mergeFailure } from "../../shards/failures";
import type { SearchShard } from "../../shards/search-shard";
import { compareKeys, type Key } from "../../shards/rows";
import { orderNamed } from "./number-sort";
import type { SortRule } from "./sort-rule";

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
  if (!rule || !conventions().reordersShards) return plain;
  const leading = new Map(shards.map((shard) => [shard, leadingValue(shard, rule)]));
  const types = shards
    .filter((shard) => leading.get(shard) !== undefined)
    .map(({ index }) => index.mapping.field(rule.by)?.docValues?.order?.name);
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
    const orders = new Set(shards.map(({ index }) => orderIn(index.mapping, by, castTo)));
    orders.delete(undefined);
    if (orders.size > 1 && orders.has(UNSIGNED_LONG)) {
      throw mergeFailure(400, `[${by}] is an [unsigned_long] in one index but not in another`);
    }
  }
}

function orderIn(mapping: Mapping, name: string, castTo?: string): SortOrder | undefined {
  if (castTo) return orderNamed(mapping, castTo);
  const values = mapping.field(name)?.docValues;
  return values && (values.order ?? "terms");
}

function leadingValue(
  { index, store }: SearchShard,
  { by, sign, castTo }: SortRule,
): Key | undefined {
  const field = index.mapping.field(by);
  if (!field?.isIndexed || field.nestedPath !== undefined) return undefined;
  const { reportsExtremes, order } = field.docValues ?? {};
  if (!reportsExtremes) return undefined;
  const cast = castTo && orderNamed(index.mapping, castTo);
  if (typeof cast === "object" && cast.name !== order?.name) return undefined;
  if (!order) {
    const dictionary = store.terms(field.name)?.dictionary;
    const id = dictionary?.sortedIds().at(sign > 0 ? 0 : -1);
    return id === undefined ? undefined : dictionary!.text(id);
  }
  const column = store.numbers(field.name);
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
