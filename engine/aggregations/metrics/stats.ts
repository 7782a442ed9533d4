import { jsonDouble } from "../../json";
import type { ValueFormat } from "../../mapping/values/value-format";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { figures, figuresAsText, summarize, type Summary } from "./summary";

const STATS: readonly (keyof Summary)[] = ["count", "min", "max", "avg", "sum"];

export function statsAnswer(summary: Summary, format: ValueFormat): Record<string, unknown> {
  const { count, min, max, avg, sum } = summary;
  return {
    count,
    ...figures({ min, max, avg }, count > 0),
    sum: jsonDouble(sum),
    ...(count > 0 && figuresAsText({ min, max, avg, sum }, format)),
  };
}

export const stats: AggregationDefinition = defineAggregation({
  name: "stats",
  help: "The count, least, greatest, mean and total of a field's values.",
  family: "metric",
  parameters: { ...sourceParameters(...NUMERIC_TYPES), format: formatParameter },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    return {
      answer: (selection) => statsAnswer(summarize(source, selection), source.format),
      measure(metric) {
        const name = STATS.find((each) => each === metric);
        return name && ((selection) => summarize(source, selection)[name]);
      },
    };
  },
});
