import type { ValueFormat } from "../../mapping/values/value-format";
import { kinds, optional, type Parameter } from "../../parameters";
import type { Selection } from "../../shards/matches";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { statsAnswer } from "./stats";
import { figures, figuresAsText, summarize, type Summary, sumOfSquares } from "./summary";

interface Spread {
  readonly summary: Summary;
  readonly moments: Record<string, number>;
  readonly bounds: Record<string, number>;
}

export const sigmaParameter: Parameter<number> = optional(
  kinds.atLeast(0, kinds.double),
  "Deviations from the mean to each bound.",
  2,
);

export const extendedStats: AggregationDefinition = defineAggregation({
  name: "extended_stats",
  help: "What `stats` gives, with the variance and the standard deviation.",
  family: "metric",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES),
    sigma: sigmaParameter,
    format: formatParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    const spreadIn = (selection: Selection): Spread =>
      spreadOf(summarize(source, selection), sumOfSquares(source, selection), values.sigma);
    const metricsOf = (selection: Selection): Map<string, number> => {
      const { summary, moments, bounds } = spreadIn(selection);
      const ends = Object.entries(bounds).map(([name, end]) => [`std_${name}`, end] as const);
      return new Map([...Object.entries({ ...summary, ...moments }), ...ends]);
    };
    return {
      answer: (selection) => spreadAnswer(spreadIn(selection), source.format),
      measure: (metric) =>
        metric !== undefined && metricsOf([]).has(metric)
          ? (selection) => metricsOf(selection).get(metric)!
          : undefined,
    };
  },
});

export function spreadAnswer(
  { summary, moments, bounds }: Spread,
  format: ValueFormat,
): Record<string, unknown> {
  const hasValues = summary.count > 0;
  return {
    ...statsAnswer(summary, format),
    ...figures(moments, hasValues),
    std_deviation_bounds: figures(bounds, hasValues),
    ...(hasValues &&
      !format.isRaw && {
        ...figuresAsText(moments, format),
        std_deviation_bounds_as_string: figuresAsText(bounds, format, ""),
      }),
  };
}

export function spreadOf(summary: Summary, squares: number, sigma: number): Spread {
  const { count, sum, avg } = summary;
  const population = Math.max(0, (squares - (sum * sum) / count) / count);
  const sampling = Math.max(0, (squares - (sum * sum) / count) / (count - 1));
  const [deviation, samplingDeviation] = [Math.sqrt(population), Math.sqrt(sampling)];
  const [upper, lower] = [avg + deviation * sigma, avg - deviation * sigma];
  return {
    summary,
    moments: {
      sum_of_squares: squares,
      variance: population,
      variance_population: population,
      variance_sampling: sampling,
      std_deviation: deviation,
      std_deviation_population: deviation,
      std_deviation_sampling: samplingDeviation,
    },
    bounds: {
      upper,
      lower,
      upper_population: upper,
      lower_population: lower,
      upper_sampling: avg + samplingDeviation * sigma,
      lower_sampling: avg - samplingDeviation * sigma,
    },
  };
}
