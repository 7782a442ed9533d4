import { valueCount as countIn } from "../../search/values/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { ALL_SOURCES, ValueSource } from "../value-source";
import { countingAggregator } from "./single-figure";

export const valueCount: AggregationDefinition = defineAggregation({
  name: "value_count",
  help: "How many values a field has in all.",
  family: "metric",
  parameters: { ...sourceParameters(), format: formatParameter },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, ALL_SOURCES);
    return countingAggregator((selection) =>
      selection.reduce((count, matches) => count + countIn(source.extents(matches)), 0),
    );
  },
});
