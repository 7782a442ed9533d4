import { illegalArgument } from "../../errors";
import { jsonDouble } from "../../json";
import { kinds, optional } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import type { Matches } from "../../shards/matches";
import type { NumberRows } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";

interface Cluster {
  centre: number;
  min: number;
  max: number;
  /** A document for each value, with its shard. */
  members: [Matches, number][];
}

const SINGLE_BUCKETS = ["filter", "global", "missing", "nested", "reverse_nested", "sampler"];

export const variableWidthHistogram: AggregationDefinition = defineAggregation({
  name: "variable_width_histogram",
  help: "Clusters a number's values into buckets, which are narrow where values are dense.",
  family: "bucket",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES.filter((type) => type !== "date")),
    buckets: optional(kinds.atLeast(1, kinds.integer), "The most buckets to return.", 10),
    shard_size: optional(
      kinds.atLeast(2, kinds.integer),
      "The most clusters in a shard. Default: 50 for each bucket.",
    ),
    initial_buffer: optional(
      kinds.atLeast(1, kinds.integer),
      "How many values a shard's first clusters are made from. Default: 10 for each, up to 50,000.",
    ),
    format: formatParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const { budget, children, placeOf } = context;
    const { buckets: wanted, shard_size: most = wanted * 50 } = values;
    const { initial_buffer: buffer = Math.min(10 * most, 50_000) } = values;
    if (context.enclosing.some((type) => !SINGLE_BUCKETS.includes(type))) {
      throw illegalArgument(
        `[${context.name}] cannot be inside an aggregation with several buckets`,
      );
    }
    if (buffer < wanted || Math.floor(most * 0.75) < wanted) {
      throw illegalArgument("[buckets] must be at most [initial_buffer], and 3/4 of [shard_size]");
    }
    budget.check(wanted, placeOf("buckets"));
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    if (source.field?.dateFormat)
      throw illegalArgument(`[${values.field}] holds dates: use [auto_date_histogram]`);
    const { format } = source;
    const figure = (name: string, value: number): Record<string, unknown> => ({
      [name]: jsonDouble(value),
      [`${name}_as_string`]: format.isRaw ? undefined : format.text(value, true),
    });
    return {
      answer(selection) {
        const found = selection.flatMap((matches) =>
          clustersOf(matches, source.numbers(matches), buffer, most),
        );
        const clusters = narrowed(found, wanted);
        budget.spend(clusters.length, children.size, placeOf());
        const buckets = clusters.map(({ centre, min, max, members }) => {
          const inside = selection.map((matches) => ({
            ...matches,
            docs: Uint32Array.from(
              members.filter(([from]) => from === matches),
              ([, doc]) => doc,
            ).sort(),
          }));
          return children.answer(inside, {
            ...figure("min", min),
            ...figure("key", centre),
            ...figure("max", max),
            doc_count: members.length,
          });
        });
        return { buckets };
      },
    };
  },
});

function absorb(cluster: Cluster, other: Cluster): void {
  const [size, added] = [cluster.members.length, other.members.length];
  cluster.centre = (cluster.centre * size + other.centre * added) / (size + added);
  cluster.min = Math.min(cluster.min, other.min);
  cluster.max = Math.max(cluster.max, other.max);
  for (const member of other.members) cluster.members.push(member);
}

/** The first values are cut into equal runs. Each later one joins the nearest, unless that is far. */
function clustersOf(
  matches: Matches,
  { rows, offsets, values }: NumberRows,
  buffer: number,
  most: number,
): Cluster[] {
  const points: Cluster[] = [];
  rows.forEach((row, index) => {
    for (const value of values.subarray(offsets[row], offsets[row + 1])) {
      points.push({
        centre: value,
        min: value,
        max: value,
        members: [[matches, matches.docs[index]]],
      });
    }
  });
  const first = points.slice(0, buffer).sort((left, right) => left.centre - right.centre);
  // The real server mixes up the documents of these values, which shows in sub-aggregations.
  const members = points.slice(0, buffer).map((point) => point.members);
  const placeOf = new Map(points.slice(0, buffer).map((point, at) => [point, at]));
  first.forEach((point, at) => (first[placeOf.get(point)!].members = members[at]));
  const run = Math.ceil(first.length / Math.floor(most * 0.75));
  const clusters: Cluster[] = [];
  first.forEach((point, at) =>
    at % run === 0 ? clusters.push(point) : absorb(clusters.at(-1)!, point),
  );
  for (const point of points.slice(buffer)) {
    checkInterrupt();
    const at = nearest(clusters, point.centre);
    const { centre } = clusters[at];
    const spacing = (clusters.at(-1)!.centre - clusters[0].centre) / (clusters.length - 1);
    const isApart = clusters.length < most && Math.abs(centre - point.centre) > 2 * spacing;
    if (isApart) clusters.splice(at + Number(point.centre > centre), 0, point);
    else absorb(clusters[at], point);
  }
  return clusters;
}

function nearest(clusters: readonly Cluster[], value: number): number {
  let [low, high] = [0, clusters.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (clusters[middle].centre < value) low = middle;
    else high = middle;
  }
  return value - clusters[low].centre < clusters[high].centre - value ? low : high;
}

/** Joins the closest neighbours until `wanted` are left, and parts those that overlap. */
function narrowed(found: Cluster[], wanted: number): Cluster[] {
  const joinEqual = (list: Cluster[], by: "centre" | "min"): Cluster[] => {
    const kept: Cluster[] = [];
    for (const cluster of list) {
      const last = kept.at(-1);
      if (last?.[by] !== cluster[by]) kept.push(cluster);
      else absorb(last, cluster);
    }
    return kept;
  };
  const clusters = joinEqual(
    found.sort((left, right) => left.centre - right.centre),
    "centre",
  );
  while (clusters.length > wanted) {
    checkInterrupt();
    const gapAfter = (at: number): number => clusters[at + 1].centre - clusters[at].centre;
    let closest = 0;
    for (let at = 1; at < clusters.length - 1; at++)
      if (gapAfter(at) < gapAfter(closest)) closest = at;
    absorb(clusters[closest], clusters.splice(closest + 1, 1)[0]);
  }
  const distinct = joinEqual(clusters, "min");
  distinct.forEach((cluster, at) => {
    const before = distinct[at - 1];
    if (before && cluster.min < before.max)
      cluster.min = before.max = (before.max + cluster.min) / 2;
  });
  return distinct;
}
