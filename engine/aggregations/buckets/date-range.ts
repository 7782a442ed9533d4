import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  sourceParameters,
  zoneParameter,
} from "../source-parameters";
import { DATE_SOURCES, ValueSource } from "../value-source";
import { RANGE_PARAMETERS, rangeBuckets } from "./ranges";

export const dateRange: AggregationDefinition = defineAggregation({
  name: "date_range",
  help: "A bucket for each range of dates that you list, with date math.",
  family: "bucket",
  parameters: {
    ...sourceParameters("date"),
    ...RANGE_PARAMETERS,
    format: formatParameter,
    time_zone: zoneParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, DATE_SOURCES);
    // A number goes through the format too, so 2024 is a year.
    return rangeBuckets(values, context, source, (end) => {
      const text = typeof end === "string" ? end : String(Math.trunc(Number(String(end))));
      return Number(source.format.parse(text));
    });
  },
});
