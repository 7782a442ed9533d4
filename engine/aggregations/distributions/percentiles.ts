import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import { doubleToString, jsonDouble } from "../../json";
import { spellsNumber } from "../../mapping/values/value-format";
import { kinds, optional, type ValueKind, type Values } from "../../parameters";
import { conventions } from "../../runtime";
import type { Selection } from "../../shards/matches";
import {
  type AggregationContext,
  type AggregationDefinition,
  type Aggregator,
  defineAggregation,
} from "../aggregation";
import {
  checkSource,
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import {
  compressionParameter,
  digestHintParameter,
  digestOf,
  type Distribution,
  joinedAndSorted,
  valuesByShard,
} from "./distribution";
import { hdrHistogram } from "./hdr-histogram";

const COMPRESSION = 100;
const MAX_DIGITS = 5;

const digitsKind = kinds.refine(kinds.atLeast(0, kinds.integer), (digits, { key, place }) => {
  if (digits <= MAX_DIGITS) return digits;
  throw illegalArgument(`[${key}] must be at most ${MAX_DIGITS}, but is [${digits}]`, { place });
});

const SHARED = {
  ...sourceParameters(...NUMERIC_TYPES),
  format: formatParameter,
  keyed: optional(kinds.boolean, "Answers with an object, or else with a list.", true),
  tdigest: optional(
    kinds.objectOf(
      {
        compression: {
          ...compressionParameter(COMPRESSION),
          kind: kinds.atLeast(0, kinds.double),
        },
        execution_hint: digestHintParameter,
      },
      { feature: "aggregation:tdigest" },
    ),
    "Tunes the t-digest, which is the default method.",
  ),
  hdr: optional(
    kinds.objectOf({
      number_of_significant_value_digits: optional(digitsKind, "Digits kept of each value.", 3),
    }),
    "Uses an HDR histogram, which takes no value below zero.",
  ),
};

const pointsKind: ValueKind<number[]> = kinds.refine(kinds.oneOrMany(kinds.double), (points) =>
  points.toSorted((left, right) => left - right),
);

const percentsKind = kinds.refine(pointsKind, (percents, { place }) => {
  if (percents.length === 0) throw illegalArgument("[percents] cannot be empty", { place });
  percents.forEach((percent, at) => {
    if (percent < 0 || percent > 100) {
      throw illegalArgument(`A percent is from 0 to 100, which [${percent}] is not`, { place });
    }
    if (percent === percents[at - 1] && conventions().checksMetricsEarly) {
      throw illegalArgument(`[percents] has [${percent}] twice`, { place });
    }
  });
  return percents;
});

function check(values: Values<typeof SHARED>): void {
  if (values.tdigest && values.hdr) {
    throw badRequest(Fault.badMember, "Choose one method: [tdigest] or [hdr]");
  }
  checkSource(values);
}

export const percentiles: AggregationDefinition = defineAggregation({
  name: "percentiles",
  help: "The values below which given shares of a field's values lie, such as the median.",
  family: "metric",
  parameters: {
    ...SHARED,
    percents: optional(percentsKind, "The shares, from 0 to 100.", [1, 5, 25, 50, 75, 95, 99]),
  },
  check: (values) => check(values),
  prepare: (values, context) => reader(values, context, values.percents, "valueAt"),
});

export const percentileRanks: AggregationDefinition = defineAggregation({
  name: "percentile_ranks",
  help: "The share of a field's values that lies below each of some values.",
  family: "metric",
  parameters: { ...SHARED, values: optional(pointsKind, "The values to rank. It is needed.", []) },
  check(values) {
    if (values.values.length === 0)
      throw badRequest(Fault.badMember, "[percentile_ranks] needs [values]");
    check(values);
  },
  prepare: (values, context) => reader(values, context, values.values, "percentAt"),
});

/** Reads the distribution at each of `points`. */
function reader(
  values: Values<typeof SHARED>,
  context: AggregationContext,
  points: readonly number[],
  reading: keyof Distribution,
): Aggregator {
  const { hdr, tdigest = { compression: COMPRESSION }, keyed } = values;
  const source = new ValueSource(values, context, NUMERIC_SOURCES);
  const { format } = source;
  const distributionOf = (selection: Selection): Distribution | undefined => {
    if (!hdr) return digestOf(valuesByShard(source, selection), tdigest);
    const lists = selection.flatMap((matches) =>
      matches.shard.guard(() => valuesByShard(source, [matches]).map(withoutNegatives)),
    );
    if (lists.length === 0) return undefined;
    return hdrHistogram(joinedAndSorted(lists), hdr.number_of_significant_value_digits);
  };
  return {
    typeName: `${hdr ? "hdr" : "tdigest"}_${context.type}`,
    answer(selection) {
      const distribution = distributionOf(selection);
      const readings = points.map((point) => {
        const value = distribution?.[reading](point);
        return {
          key: jsonDouble(point),
          value: value === undefined ? null : jsonDouble(value),
          value_as_string:
            value === undefined || format.isRaw ? undefined : format.text(value, true),
        };
      });
      if (!keyed) return { values: readings };
      const members = readings.flatMap(({ value, value_as_string }, at) => {
        const name = doubleToString(points[at]);
        return Object.entries({ [name]: value, [`${name}_as_string`]: value_as_string });
      });
      return { values: Object.fromEntries(members) };
    },
    measure(metric, isForPipeline) {
      if (metric === undefined || !spellsNumber(metric)) return undefined;
      const point = parseFloat(metric);
      if (!isForPipeline && !points.includes(point) && !conventions().readsAnyPercent)
        return undefined;
      return (selection) => distributionOf(selection)?.[reading](point) ?? NaN;
    },
  };
}

function withoutNegatives(values: Float64Array): Float64Array {
  const negative = values.find((value) => value < 0);
  if (negative === undefined) return values;
  const reason = `An [hdr] histogram cannot hold [${negative}], which is below zero`;
  throw conventions().checksMetricsEarly
    ? illegalArgument(reason)
    : new EngineError(500, "array_index_out_of_bounds_exception", reason);
}
