import { illegalArgument } from "../../errors";
import { numberFormat } from "../../mapping/values/value-format";
import { kinds, optional } from "../../parameters";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { figureAggregator } from "../metrics/single-figure";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { misuse, OPERAND, valuesAt } from "./operand";

const operandKind = kinds.refine(kinds.objectOf(OPERAND), (operand) => {
  const settings = { ...operand, value_type: undefined };
  checkSource(settings);
  return settings;
});

export const weightedAvg: AggregationDefinition = defineAggregation({
  name: "weighted_avg",
  help: "The mean of a field's values, each counted by its document's weight.",
  family: "metric",
  parameters: {
    value: optional(operandKind, "Where the values come from. It is needed."),
    weight: optional(operandKind, "Where a document's one weight comes from. It is needed."),
    format: formatParameter,
    value_type: sourceParameters().value_type,
  },
  prepare({ value, weight, format }, context) {
    if (!value || !weight) throw illegalArgument("[weighted_avg] needs a [value] and a [weight]");
    const sources = [value, weight].map((each) => new ValueSource(each, context, NUMERIC_SOURCES));
    return figureAggregator(numberFormat(format), (selection) => {
      let [sum, totalWeight] = [0, 0];
      for (const matches of selection) {
        const [values, weights] = sources.map((source) => source.numbers(matches));
        matches.shard.guard(() => {
          for (let row = 0; row < matches.docs.length; row++) {
            const [own, ownWeights] = [valuesAt(values, row), valuesAt(weights, row)];
            if (own.length === 0 || ownWeights.length === 0) continue;
            if (ownWeights.length > 1) {
              throw misuse("A document has several weights. Combine them with a [script]");
            }
            for (const each of own) {
              sum += each * ownWeights[0];
              totalWeight += ownWeights[0];
            }
          }
        });
      }
      return totalWeight === 0 ? NaN : sum / totalWeight;
    });
  },
});
