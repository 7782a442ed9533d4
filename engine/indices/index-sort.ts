import { illegalArgument, unsupported } from "../errors";
import type { Field } from "../mapping/field";
import { compareTerms, type Shard } from "../store";
import type { LiveIndex } from "./live-index";

type Value = string | number | bigint;

interface SortKey {
  readonly field: Field;
  readonly sign: number;
  readonly takesLargest: boolean;
  readonly isMissingFirst: boolean;
}

const CHOICES = { order: ["asc", "desc"], mode: ["min", "max"], missing: ["_last", "_first"] };

/** The generation of each shard when it was last put in order. */
const sortedAt = new WeakMap<Shard, number>();

/** Reads and checks `index.sort`. */
export function sortKeysOf({ settings, mapping }: LiveIndex): SortKey[] {
  const listOf = (key: string): readonly string[] | undefined =>
    settings.values.has(`sort.${key}`) ? settings.strings(`sort.${key}`) : undefined;
  const names = listOf("field") ?? [];
  for (const [key, choices] of Object.entries(CHOICES)) {
    const given = listOf(key);
    if (given && (given.length !== names.length || !given.every((each) => choices.includes(each))))
      throw illegalArgument(
        `[index.sort.${key}] needs one of [${choices}] for each field in [index.sort.field]`,
      );
  }
  if (mapping.hasNested) throw unsupported("[index.sort] beside nested fields");
  return names.map((name, at) => {
    const field = mapping.field(name);
    if (!field?.hasDocValues || field.name !== name)
      throw illegalArgument(
        `[index.sort.field] needs a mapped field with doc values, and [${name}] is none`,
      );
    if (!/^(keyword|boolean|date|long|integer|short|byte|double|float)$/.test(field.type))
      throw unsupported(`[index.sort] by a [${field.type}] field`);
    const isDescending = listOf("order")?.[at] === "desc";
    return {
      field,
      sign: isDescending ? -1 : 1,
      takesLargest: (listOf("mode")?.[at] ?? (isDescending ? "max" : "min")) === "max",
      isMissingFirst: listOf("missing")?.[at] === "_first",
    };
  });
}

/**
 * Numbers each shard's documents in the order of `index.sort`, as one merged segment has them.
 * A shard that a scroll is reading stays as it is, with its new documents last.
 */
export function putInOrder(index: LiveIndex): void {
  for (const shard of index.shards) {
    if (sortedAt.get(shard) === shard.generation || !shard.canRenumber) continue;
    const keys = sortKeysOf(index);
    const rows = Array.from(shard.liveRoots(), (doc) => ({
      doc,
      values: keys.map((key) => valueOf(shard, doc, key)),
    }));
    rows.sort((left, right) =>
      keys.reduce(
        (order, key, at) => order || compareBy(key, left.values[at], right.values[at]),
        0,
      ),
    );
    shard.renumber(Uint32Array.from(rows, ({ doc }) => doc));
    sortedAt.set(shard, shard.generation);
  }
}

function valueOf(shard: Shard, doc: number, { field, takesLargest }: SortKey): Value | undefined {
  const values: Value[] = shard.numbers(field.name)?.valuesOf(doc) ?? [];
  const terms = shard.terms(field.name);
  if (terms?.has(doc)) {
    for (let at = terms.ranges.start(doc); at < terms.ranges.end(doc); at++)
      values.push(terms.dictionary.text(terms.tokens[at]));
  }
  return values.sort(compare).at(takesLargest ? -1 : 0);
}

function compareBy({ sign, isMissingFirst }: SortKey, left?: Value, right?: Value): number {
  if (left !== undefined && right !== undefined) return sign * compare(left, right);
  return (isMissingFirst ? -1 : 1) * (Number(left === undefined) - Number(right === undefined));
}

function compare(left: Value, right: Value): number {
  if (typeof left === "string" || typeof right === "string")
    return compareTerms(String(left), String(right));
  return left < right ? -1 : Number(left > right);
}
