import type { ValueFormat } from "../../mapping/values/value-format";
import type { Selection } from "../../shards/matches";
import {
  type AggregationDefinition,
  type Aggregator,
  defineAggregation,
  type Measure,
} from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { figures, summarize } from "./summary";

/** An aggregator that answers with one whole number. */
export function countingAggregator(count: Measure): Aggregator {
  return { answer: (selection) => ({ value: count(selection) }), measure: asValue(count) };
}

/** An aggregator that answers with one fraction, or with null where `measure` gives NaN. */
export function figureAggregator(format: ValueFormat, measure: Measure): Aggregator {
  return {
    measure: asValue(measure),
    answer(selection) {
      const value = measure(selection);
      const hasValue = !Number.isNaN(value);
      return {
        ...figures({ value }, hasValue),
        value_as_string: hasValue && !format.isRaw ? format.text(value, true) : undefined,
      };
    },
  };
}

function asValue(measure: Measure): Aggregator["measure"] {
  return (metric) => (metric === undefined || metric === "value" ? measure : undefined);
}

/** A metric that answers with one figure of the values' summary. */
export function defineFigure(
  name: "min" | "max" | "sum" | "avg",
  help: string,
): AggregationDefinition {
  return defineAggregation({
    name,
    help,
    family: "metric",
    parameters: { ...sourceParameters(...NUMERIC_TYPES), format: formatParameter },
    check: checkSource,
    prepare(values, context) {
      const source = new ValueSource(values, context, NUMERIC_SOURCES);
      const measure = (selection: Selection): number => summarize(source, selection)[name];
      return {
        measure: asValue(measure),
        answer(selection) {
          const { count, [name]: value } = summarize(source, selection);
          const hasValue = count > 0 || name === "sum";
          return {
            ...figures({ value }, hasValue),
            value_as_string:
              hasValue && !source.format.isRaw ? source.format.text(value, true) : undefined,
          };
        },
      };
    },
  });
}

export const min: AggregationDefinition = defineFigure("min", "The least value of a field.");

export const max: AggregationDefinition = defineFigure("max", "The greatest value of a field.");

export const sum: AggregationDefinition = defineFigure("sum", "The total of a field's values.");

export const avg: AggregationDefinition = defineFigure("avg", "The mean of a field's values.");
