import type { SearchShard } from "../search-shard";
import { compareKeys, type Key } from "../values/rows";
import type { SortRule } from "./sort-rule";

/**
 * The order that settles ties between shards: by number, and then by index name. When hits are
 * sorted by a field, the real server first puts ahead the shards whose values come first.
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
  const kinds = new Set([...leading.values()].map((value) => typeof value));
  if (kinds.has("string") && kinds.has("number")) return plain;
  return plain.sort((left, right) => {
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
