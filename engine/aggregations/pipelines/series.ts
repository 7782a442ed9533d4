// Pipelines that go along the buckets of a histogram.
import { parseDuration } from "../../dates/durations";
import { Fault, parsingError } from "../../errors";
import { numberFormat } from "../../mapping/values/value-format";
import { kinds, optional, required } from "../../parameters";
import { scriptKind } from "../../script";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { type ListedBucket, memberOf } from "../bucket";
import { CALENDAR_UNITS, UNIT_MILLIS } from "../buckets/date-intervals";
import { type GapPolicy, numberIn, stepsOf, valueAt } from "./buckets-path";
import {
  gapParameter,
  numberFormatParameter,
  pathParameter,
  placeInSeries,
  placeInWindow,
  simpleValue,
} from "./pipeline";

interface SeriesSettings {
  readonly buckets_path: readonly string[];
  readonly gap_policy: GapPolicy;
}

export function seriesOf(
  buckets: readonly ListedBucket[],
  { buckets_path: [path], gap_policy: gaps }: SeriesSettings,
): (number | undefined)[] {
  const steps = stepsOf(path);
  return buckets.map(({ bucket }) => valueAt(bucket, steps, gaps));
}

export const isValue = (value: number | undefined): value is number => !Number.isNaN(value ?? NaN);

export const keyOf = ({ bucket }: ListedBucket): number => numberIn(memberOf(bucket, "key"))!;

export const derivative: AggregationDefinition = defineAggregation({
  name: "derivative",
  help: "How much a metric has changed since the bucket before.",
  family: "pipeline",
  errorType: Fault.malformed,
  parameters: {
    buckets_path: pathParameter,
    gap_policy: gapParameter,
    format: numberFormatParameter,
    unit: optional(
      kinds.string,
      "Adds `normalized_value`: the change for each such time, as `1d`.",
    ),
  },
  place: placeInSeries,
  prepare: (values) => ({
    typeName: "derivative",
    compute(buckets) {
      const format = numberFormat(values.format);
      const { unit } = values;
      const calendar = CALENDAR_UNITS.get(unit ?? "");
      const millis = calendar ? UNIT_MILLIS[calendar] : unit && parseDuration(unit, "unit");
      const series = seriesOf(buckets, values);
      return series.map((value, at) => {
        const before = series[at - 1];
        if (value === undefined || before === undefined) return undefined;
        const units = millis ? (keyOf(buckets[at]) - keyOf(buckets[at - 1])) / millis : 0;
        return {
          ...simpleValue(value - before, format),
          ...(units > 0 && simpleValue((value - before) / units, format, "normalized_value")),
        };
      });
    },
  }),
});

export const cumulativeSum: AggregationDefinition = defineAggregation({
  name: "cumulative_sum",
  help: "The running total of a metric, up to and with each bucket.",
  family: "pipeline",
  missingType: Fault.badArgument,
  parameters: { buckets_path: pathParameter, format: numberFormatParameter },
  place: placeInSeries,
  prepare: (values) => ({
    compute(buckets) {
      const format = numberFormat(values.format);
      let total = 0;
      return seriesOf(buckets, { ...values, gap_policy: "insert_zeros" }).map((value = 0) =>
        simpleValue((total += value), format),
      );
    },
  }),
});

export const serialDiff: AggregationDefinition = defineAggregation({
  name: "serial_diff",
  help: "A metric less its value some buckets earlier.",
  family: "pipeline",
  errorType: Fault.malformed,
  parameters: {
    buckets_path: pathParameter,
    lag: optional(
      kinds.refine(kinds.integer, (lag) => {
        if (lag > 0) return lag;
        throw parsingError(`[lag] must be above 0, but is [${lag}]`);
      }),
      "How many buckets back to look.",
      1,
    ),
    gap_policy: gapParameter,
    format: numberFormatParameter,
  },
  place: placeInWindow,
  prepare: (values) => ({
    compute(buckets) {
      const format = numberFormat(values.format);
      const series = seriesOf(buckets, values);
      return series.map((value, at) => {
        const before = series[at - values.lag];
        return isValue(value) && isValue(before) ? simpleValue(value - before, format) : undefined;
      });
    },
  }),
});

export const movingFn: AggregationDefinition = defineAggregation({
  name: "moving_fn",
  help: "A script's summary of a metric over the last few buckets, such as a moving average.",
  family: "pipeline",
  missingType: Fault.badArgument,
  parameters: {
    buckets_path: pathParameter,
    window: required(kinds.atLeast(1, kinds.integer), "How many buckets the script sees."),
    script: required(scriptKind, "Reads `values`, as in `MovingFunctions.unweightedAvg(values)`."),
    shift: optional(kinds.integer, "Moves the window on. At 1, it ends with the bucket itself.", 0),
    gap_policy: gapParameter,
    format: numberFormatParameter,
  },
  place: placeInWindow,
  prepare: (values, { shards: [shard] }) => ({
    compute(buckets) {
      const format = numberFormat(values.format);
      const script = shard.compile(values.script, "moving_fn");
      const series = seriesOf(buckets, values);
      const present = series.filter(isValue);
      let end = values.shift - 1;
      return series.map((value) => {
        if (!isValue(value)) return undefined;
        end++;
        const window = present.slice(Math.max(0, end - values.window), Math.max(0, end));
        return simpleValue(script.runAsNumber({ buckets: { window } }), format);
      });
    },
  }),
});
