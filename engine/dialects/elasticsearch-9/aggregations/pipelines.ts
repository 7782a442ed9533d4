import {
  type AggregationDefinition,
  type Aggregator,
  defineAggregation,
} from "../../../aggregations/aggregation";
import { executionError } from "../../../aggregations/aggregator-set";
import { Bucket, type ListedBucket } from "../../../aggregations/bucket";
import { stepsOf } from "../../../aggregations/pipelines/buckets-path";
import {
  checkHasParent,
  inputsOf,
  numberFormatParameter,
  pathParameter,
  placeInWindow,
  simpleValue,
} from "../../../aggregations/pipelines/pipeline";
import { isValue, seriesOf } from "../../../aggregations/pipelines/series";
import { Fault } from "../../../errors";
import { numberFormat } from "../../../mapping/values/value-format";
import { kinds, optional, required } from "../../../parameters";
import { checkInterrupt } from "../../../runtime";
import { extreme, deviation, mean, sum } from "../../../script/core/moving-functions";
import type { Selection } from "../../../shards/matches";

function rescaling(values: number[], origin: number, scale: number = 1): (value: number) => number {
  const width = extreme(values, Math.max) - extreme(values, Math.min);
  return (value) => (scale * (value - origin)) / width;
}

const METHODS: Readonly<Record<string, (values: number[]) => (value: number) => number>> = {
  rescale_0_1: (values) => rescaling(values, extreme(values, Math.min)),
  rescale_0_100: (values) => rescaling(values, extreme(values, Math.min), 100),
  mean: (values) => rescaling(values, mean(values)),
  percent_of_sum(values) {
    const total = sum(values);
    return (value) => value / total;
  },
  "z-score"(values) {
    const average = mean(values);
    const spread = deviation(values, average);
    return (value) => (value - average) / spread;
  },
  softmax(values) {
    const total = sum(values.map(Math.exp));
    return (value) => Math.exp(value) / total;
  },
};

export const normalize: AggregationDefinition = defineAggregation({
  name: "normalize",
  help: "A metric rescaled against its values in all the buckets, as to a share of their sum.",
  family: "pipeline",
  missingType: Fault.badArgument,
  parameters: {
    buckets_path: pathParameter,
    method: required(kinds.choice(...Object.keys(METHODS)), "How to rescale."),
    format: numberFormatParameter,
  },
  place({ buckets_path: paths }, placement) {
    checkHasParent(placement);
    return inputsOf(paths, placement);
  },
  prepare: (values) => ({
    compute(buckets) {
      const format = numberFormat(values.format);
      const series = seriesOf(buckets, { ...values, gap_policy: "skip" });
      const rescale = METHODS[values.method](series.filter(isValue));
      return series.map((value = NaN) => simpleValue(rescale(value), format));
    },
  }),
});

/** The metric at a path, which must be of a `type`, and the documents that it saw. */
function metricAt({ bucket }: ListedBucket, path: string, type: string): [Aggregator, Selection] {
  let inside = bucket as Bucket;
  for (const step of stepsOf(path)) {
    const member = inside.members.get(step);
    if (member?.aggregation.definition.name === type) return [member.aggregator!, inside.selection];
    const answer = member && inside.get(member.key);
    if (!(answer instanceof Bucket)) break;
    inside = answer;
  }
  throw executionError(`[buckets_path] must lead to a [${type}] aggregation, but is [${path}]`);
}

export const cumulativeCardinality: AggregationDefinition = defineAggregation({
  name: "cumulative_cardinality",
  help: "How many distinct values a `cardinality` has seen, up to and with each bucket.",
  family: "pipeline",
  missingType: Fault.badArgument,
  parameters: { buckets_path: pathParameter, format: numberFormatParameter },
  place: placeInWindow,
  prepare: ({ buckets_path: [path], format: pattern }) => ({
    typeName: "simple_long_value",
    compute(buckets) {
      const format = numberFormat(pattern);
      const seen = new Set<unknown>();
      return buckets.map((listed) => {
        const [cardinality, selection] = metricAt(listed, path, "cardinality");
        for (const key of cardinality.distinct!(selection)) seen.add(key);
        return { ...simpleValue(seen.size, format), value: seen.size };
      });
    },
  }),
});

export const movingPercentiles: AggregationDefinition = defineAggregation({
  name: "moving_percentiles",
  help: "A `percentiles` aggregation taken over the last few buckets together.",
  family: "pipeline",
  missingType: Fault.badArgument,
  parameters: {
    buckets_path: pathParameter,
    window: required(kinds.atLeast(1, kinds.integer), "How many buckets are taken together."),
    shift: optional(kinds.integer, "Moves the window on. At 1, it ends with the bucket itself.", 0),
  },
  place: placeInWindow,
  prepare: ({ buckets_path: [path], window, shift }) => ({
    typeName: "tdigest_percentiles",
    compute(buckets) {
      const metrics = buckets.map((listed) => metricAt(listed, path, "percentiles"));
      return metrics.map(([percentiles], at) => {
        checkInterrupt();
        const inWindow = metrics.slice(Math.max(0, at + shift - window), Math.max(0, at + shift));
        if (inWindow.length === 0) return undefined;
        return percentiles.answer(inWindow.flatMap(([, selection]) => selection));
      });
    },
  }),
});
