import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { RANGE_PARAMETERS, rangeBuckets } from "./ranges";

export const range: AggregationDefinition = defineAggregation({
  name: "range",
  help: "A bucket for each range of numbers that you list.",
  family: "bucket",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES),
    ...RANGE_PARAMETERS,
    format: formatParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    return rangeBuckets(values, context, source, (end) =>
      Number(typeof end === "string" ? source.format.parse(end) : String(end)),
    );
  },
});
