import { kinds, optional } from "../../parameters";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { Groups } from "../groups";
import { checkSource, sourceParameters } from "../source-parameters";
import { ALL_SOURCES, ValueSource } from "../value-source";
import { countingAggregator } from "./single-figure";

export const cardinality: AggregationDefinition = defineAggregation({
  name: "cardinality",
  help: "How many distinct values a field has. A real server estimates this; here it is exact.",
  family: "metric",
  parameters: {
    ...sourceParameters(),
    precision_threshold: optional(
      kinds.atLeast(0, kinds.integer),
      "The count up to which a real server is close to exact.",
    ),
    execution_hint: optional(kinds.string, "How a real server counts: `direct` or `ordinals`."),
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, ALL_SOURCES);
    return countingAggregator(
      (selection) => new Groups(selection, (matches) => source.keys(matches)).all().length,
    );
  },
});
