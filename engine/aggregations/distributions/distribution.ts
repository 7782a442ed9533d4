import { illegalArgument } from "../../errors";
import { kinds, optional, type Parameter } from "../../parameters";
import { conventions } from "../../runtime";
import type { Selection } from "../../shards/matches";
import { valueCount } from "../../shards/rows";
import type { ValueSource } from "../value-source";
import { MergingDigest } from "./merging-digest";
import { midpointQuantile, midpointShare, linearQuantile, tiedEndsShare } from "./sorted-values";

/** Some values, at least one, as a server summarises them. */
export interface Distribution {
  /** The value below which `percent` of them lie. */
  valueAt(percent: number): number;
  /** The percentage of them that lie below `value`. */
  percentAt(value: number): number;
}

export interface Digest extends Distribution {
  /** In rising order, what is left of the values. */
  readonly means: ArrayLike<number>;
  /** How many values each mean stands for. Absent if each stands for one. */
  readonly weights?: readonly number[];
}

export interface DigestSettings {
  readonly compression: number;
  readonly execution_hint?: string;
}

export const compressionParameter = (fallback: number): Parameter<number> =>
  optional(kinds.double, "A greater one keeps more of the values apart.", fallback);

export const digestHintParameter: Parameter<string | undefined> = optional(
  kinds.choice<string>("default", "high_accuracy"),
  "Which kind of t-digest to use. They interpolate differently.",
);

/** The values of each shard that has any, in the order of their documents. */
export function valuesByShard(source: ValueSource, selection: Selection): Float64Array[] {
  const lists = selection.map((matches) => {
    const numbers = source.numbers(matches);
    const { rows, offsets, values } = numbers;
    const list = new Float64Array(valueCount(numbers));
    let count = 0;
    for (const row of rows) {
      for (let at = offsets[row]; at < offsets[row + 1]; at++) list[count++] = values[at];
    }
    matches.shard.guard(() => {
      if (list.some(Number.isNaN)) throw illegalArgument("A distribution cannot hold NaN");
    });
    return list;
  });
  return lists.filter(({ length }) => length > 0);
}

export function joinedAndSorted(lists: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((total, { length }) => total + length, 0));
  lists.reduce((at, list) => (all.set(list, at), at + list.length), 0);
  return all.sort();
}

/**
 * The dialect's t-digest of the values, if there are any. The kinds that merge values by chance are
 * followed in how they interpolate, and keep every value.
 */
export function digestOf(
  lists: readonly Float64Array[],
  { compression, execution_hint: hint }: DigestSettings,
): Digest | undefined {
  if (lists.length === 0) return undefined;
  const { digest: kind } = conventions();
  if (kind === "merging") return MergingDigest.ofShards(lists, compression);
  const means = joinedAndSorted(lists);
  const quantile = kind === "tree" || hint === "high_accuracy" ? midpointQuantile : linearQuantile;
  const share = kind === "tree" ? midpointShare : tiedEndsShare;
  return {
    means,
    valueAt: (percent) => quantile(means, percent / 100),
    percentAt: (value) => 100 * share(means, value),
  };
}
