import { valueCount as countIn } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { sourcesByShard } from "../value-source";
import { countingAggregator } from "./single-figure";

export const valueCount: AggregationDefinition = defineAggregation({
  name: "value_count",
  help: "How many values a field has in all.",
  family: "metric",
  parameters: { ...sourceParameters(), format: formatParameter },
  check: checkSource,
  prepare(values, context) {
    const sourceOf = sourcesByShard(values, context);
    return countingAggregator((selection) =>
      selection.reduce((count, matches) => count + countIn(sourceOf(matches).extents(matches)), 0),
    );
  },
});
