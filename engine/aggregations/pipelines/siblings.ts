// Pipelines that summarize one metric over all the buckets of an aggregation beside them.
import { EngineError, Fault, illegalArgument } from "../../errors";
import { doubleToString, jsonDouble } from "../../json";
import { numberFormat, type ValueFormat } from "../../mapping/values/value-format";
import { kinds, optional, type ParameterTable, type Values } from "../../parameters";
import { conventions } from "../../runtime";
import {
  type Aggregation,
  type AggregationAnswer,
  type AggregationDefinition,
  defineAggregation,
  type Placement,
} from "../aggregation";
import { Bucket, bucketsOf, type ListedBucket } from "../bucket";
import { sigmaParameter, spreadAnswer, spreadOf } from "../metrics/extended-stats";
import { statsAnswer } from "../metrics/stats";
import type { Summary } from "../metrics/summary";
import { elementsOf, stepsOf, valueAt } from "./buckets-path";
import {
  aggregationsOn,
  gapParameter,
  inputsOf,
  invalidPipeline,
  numberFormatParameter,
  pathParameter,
  simpleValue,
} from "./pipeline";
import { isValue } from "./series";

const PARAMETERS = {
  buckets_path: pathParameter,
  gap_policy: gapParameter,
  format: numberFormatParameter,
};

/** The buckets that have a value, and how to write one. */
interface Column {
  readonly labels: readonly string[];
  readonly values: readonly number[];
  readonly format: ValueFormat;
}

const SINGLE_BUCKETS = /^(filter|global|missing|(reverse_)?nested|children|parent|\w*sampler)$/;

/** Which element of a path names the aggregation whose buckets are summarized, or -1. */
function listIn(path: string, siblings: readonly Aggregation[]): number {
  const elements = elementsOf(path);
  const at = aggregationsOn(path, siblings).findIndex(
    ({ definition: { family, name } }, index) =>
      family === "bucket" &&
      name !== "composite" &&
      !SINGLE_BUCKETS.test(name) &&
      !elements[index][1]?.startsWith("'"),
  );
  return at === 0 || conventions().pathsPassSingleBuckets ? at : -1;
}

function placeSibling(paths: readonly string[], placement: Placement): Aggregation[] {
  const inputs = inputsOf(paths, placement);
  if (paths.length > 0 && listIn(paths[0], placement.siblings) >= 0) return inputs;
  throw invalidPipeline(
    `The [buckets_path] of [${placement.aggregation.name}] must start at an aggregation with several buckets, other than [composite]`,
    "Put it beside that aggregation, not inside it, with a path such as `months>sales`.",
  );
}

/** The first list of buckets on a path, and the rest of the path. */
function bucketsAt(bucket: Bucket, [name, ...rest]: readonly string[]): [ListedBucket[], string[]] {
  const answer = bucket.get(bucket.members.get(name)!.key) as AggregationAnswer;
  if (answer instanceof Bucket) return bucketsAt(answer, rest);
  const buckets = bucketsOf(answer)!;
  if (!rest[0]?.startsWith("'")) return [buckets, rest];
  const named = buckets.find(({ label }) => `'${label}'` === rest[0]);
  if (named) return bucketsAt(named.bucket as Bucket, rest.slice(1));
  throw new EngineError(500, Fault.badArgument, `[${name}] has no bucket with the key ${rest[0]}`);
}

function defineSibling<Table extends ParameterTable>(
  name: string,
  help: string,
  typeName: string,
  own: Table,
  summarize: (column: Column, values: Values<Table>) => AggregationAnswer,
): AggregationDefinition {
  return defineAggregation({
    name,
    help,
    family: "pipeline",
    errorType: Fault.malformed,
    parameters: { ...own, ...PARAMETERS } as typeof PARAMETERS,
    place: ({ buckets_path: paths }, placement) => placeSibling(paths, placement),
    prepare: (settings) => ({
      typeName,
      summarize(parent) {
        const [buckets, steps] = bucketsAt(parent, stepsOf(settings.buckets_path[0]));
        const all = buckets.map(({ bucket }) => valueAt(bucket, steps, settings.gap_policy));
        const labels = buckets.filter((_, at) => isValue(all[at])).map(({ label }) => label);
        const column = {
          labels,
          values: all.filter(isValue),
          format: numberFormat(settings.format),
        };
        return summarize(column, settings as Values<Table>);
      },
    }),
  });
}

/** Unlike a metric's, these sums are not compensated. */
function summaryOf(values: readonly number[]): Summary {
  const sum = values.reduce((total, value) => total + value, 0);
  const min = values.reduce((least, value) => Math.min(least, value), Infinity);
  const max = values.reduce((greatest, value) => Math.max(greatest, value), -Infinity);
  return { count: values.length, min, max, sum, avg: sum / values.length };
}

function defineTotal(figure: "avg" | "sum", noun: string): AggregationDefinition {
  const help = `The ${noun} of a metric over the buckets of another aggregation.`;
  return defineSibling(`${figure}_bucket`, help, "simple_value", {}, ({ values, format }) =>
    simpleValue(summaryOf(values)[figure], format),
  );
}

function defineExtreme(figure: "min" | "max", adjective: string): AggregationDefinition {
  const help = `The ${adjective} value of a metric in another aggregation, and the keys of its buckets.`;
  return defineSibling(`${figure}_bucket`, help, "bucket_metric_value", {}, (column) => {
    const value = summaryOf(column.values)[figure];
    const keys = column.labels.filter((_, at) => column.values[at] === value);
    return { ...simpleValue(value, column.format), keys };
  });
}

const percentsKind = kinds.refine(kinds.listOf(kinds.double), (percents) => {
  if (percents.every((percent) => percent >= 0 && percent <= 100)) return percents;
  throw illegalArgument("Each of [percents] must be from 0 to 100");
});

const percentilesBucket = defineSibling(
  "percentiles_bucket",
  "Percentiles of a metric over the buckets of another aggregation. Each is one bucket's value.",
  "percentiles_bucket",
  {
    percents: optional(percentsKind, "The percentiles to give.", [1, 5, 25, 50, 75, 95, 99]),
    keyed: optional(kinds.boolean, "With false, a list of `key` and `value`.", true),
  },
  ({ values, format }, { percents, keyed }) => {
    const sorted = Float64Array.from(values).sort();
    const valueOf = (percent: number): number =>
      sorted[Math.round((percent / 100) * (sorted.length - 1))] ?? NaN;
    return {
      values: keyed
        ? new Map(
            percents.flatMap((percent) =>
              Object.entries(simpleValue(valueOf(percent), format, doubleToString(percent))),
            ),
          )
        : percents.map((percent) => {
            const { value, value_as_string: text } = simpleValue(valueOf(percent), format);
            return {
              key: jsonDouble(percent),
              value,
              [`${doubleToString(percent)}_as_string`]: text,
            };
          }),
    };
  },
);

export const SIBLING_PIPELINES: readonly AggregationDefinition[] = [
  defineTotal("avg", "mean"),
  defineTotal("sum", "total"),
  defineExtreme("min", "least"),
  defineExtreme("max", "greatest"),
  defineSibling(
    "stats_bucket",
    "The count, least, greatest, mean and total of a metric over another aggregation's buckets.",
    "stats_bucket",
    {},
    ({ values, format }) => statsAnswer(summaryOf(values), format),
  ),
  defineSibling(
    "extended_stats_bucket",
    "What `stats_bucket` gives, with the variance and the standard deviation.",
    "extended_stats_bucket",
    { sigma: sigmaParameter },
    ({ values, format }, { sigma }) => {
      const squares = summaryOf(values.map((value) => value * value)).sum;
      return spreadAnswer(spreadOf(summaryOf(values), squares, sigma), format);
    },
  ),
  percentilesBucket,
];
