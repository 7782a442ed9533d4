import type { SearchShard } from "../search-shard";
import { compareKeys, type Key } from "../values/rows";
import type { SortRule } from "./sort-rule";

/**
 * When hits are sorted by a field, the real server visits first the shards whose values come
 * first, and ties between shards then follow that order.
 */
export function inSortOrder(shards: readonly SearchShard[], rule: SortRule): SearchShard[] {
  const leading = new Map(shards.map((shard) => [shard, leadingValue(shard, rule)]));
  const kinds = new Set([...leading.values()].map((value) => typeof value));
  if (kinds.has("string") && kinds.has("number")) return [...shards];
  return shards.toSorted((left, right) => {
    const [first, second] = [leading.get(left), leading.get(right)];
    if (first === undefined || second === undefined) {
      return Number(first === undefined) - Number(second === undefined);
    }
    return rule.sign * compareKeys(first, second);
  });
}

function leadingValue({ index, store }: SearchShard, { by, sign }: SortRule): Key | undefined {
  const field = index.mapping.field(by);
  if (!field?.isIndexed || field.nestedPath !== undefined) return undefined;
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
