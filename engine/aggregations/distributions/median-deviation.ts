import { illegalArgument } from "../../errors";
import { kinds } from "../../parameters";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { figureAggregator } from "../metrics/single-figure";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { compressionParameter, digestHintParameter, digestOf, valuesByShard } from "./distribution";
import { MergingDigest } from "./merging-digest";

const positive = kinds.refine(kinds.double, (value, { key, place }) => {
  if (value > 0) return value;
  throw illegalArgument(`[${key}] must be above 0, but is [${value}]`, { place });
});

export const medianAbsoluteDeviation: AggregationDefinition = defineAggregation({
  name: "median_absolute_deviation",
  help: "The median distance of a field's values from their median: a spread that outliers do not sway.",
  family: "metric",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES),
    format: formatParameter,
    compression: { ...compressionParameter(1000), kind: positive },
    execution_hint: digestHintParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    if (source.field?.dateFormat || source.field?.docValues.keyOfTerm) {
      const { name, type } = source.field;
      throw illegalArgument(`[${name}] is a [${type}] field, which [${context.type}] cannot use`);
    }
    return figureAggregator(source.format, (selection) => {
      const digest = digestOf(valuesByShard(source, selection), values);
      if (!digest) return NaN;
      const median = digest.valueAt(50);
      const { means, weights } = digest;
      const distances = Float64Array.from(means, (mean) => Math.abs(mean - median));
      if (!weights) return digestOf([distances], values)!.valueAt(50);
      const spread = new MergingDigest(values.compression);
      distances.forEach((distance, at) => spread.add(distance, weights[at]));
      return spread.settled().valueAt(50);
    });
  },
});
