import { type AggregationDefinition, defineAggregation } from "../../../aggregations/aggregation";
import {
  compressionParameter,
  digestHintParameter,
  type Digest,
  digestOf,
  valuesByShard,
} from "../../../aggregations/distributions/distribution";
import { figures, figuresAsText } from "../../../aggregations/metrics/summary";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../../../aggregations/source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../../../aggregations/value-source";
import { kinds } from "../../../parameters";
import type { Selection } from "../../../shards/matches";

/** How far a whisker may reach, in lengths of the box. */
const REACH = 1.5;
const EMPTY = { min: Infinity, max: -Infinity, q1: NaN, q2: NaN, q3: NaN, lower: NaN, upper: NaN };

export const boxplot: AggregationDefinition = defineAggregation({
  name: "boxplot",
  help: "The ends, quartiles and whiskers of a field's values.",
  family: "metric",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES),
    format: formatParameter,
    compression: { ...compressionParameter(100), kind: kinds.atLeast(0, kinds.double) },
    execution_hint: digestHintParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    const plot = (selection: Selection): Record<string, number> => {
      const digest = digestOf(valuesByShard(source, selection), values);
      return digest ? boxOf(digest) : EMPTY;
    };
    return {
      answer(selection) {
        const box = plot(selection);
        return { ...figures(box, true), ...figuresAsText(box, source.format) };
      },
      measure: (metric = "") =>
        Object.hasOwn(EMPTY, metric) ? (selection) => plot(selection)[metric] : undefined,
    };
  },
});

function boxOf(digest: Digest): typeof EMPTY {
  const [min, q1, q2, q3, max] = [0, 25, 50, 75, 100].map((percent) => digest.valueAt(percent));
  const values = Array.from(digest.means);
  const reach = REACH * (q3 - q1);
  const lower = values.find((value) => value >= q1 - reach) ?? min;
  const upper = values.findLast((value) => value <= q3 + reach) ?? max;
  return { min, max, q1, q2, q3, lower, upper };
}
