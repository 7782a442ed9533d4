import {
  type Aggregation,
  type AggregationDefinition,
  defineAggregation,
} from "../../../aggregations/aggregation";
import {
  CALENDAR_UNITS,
  type DateInterval,
  intervalOf,
  roundingOf,
  UNIT_MILLIS,
} from "../../../aggregations/buckets/date-intervals";
import type { Source } from "../../../aggregations/composite/sources";
import { docCountOf } from "../../../aggregations/doc-count";
import { summarize } from "../../../aggregations/metrics/summary";
import { simpleValue } from "../../../aggregations/pipelines/pipeline";
import {
  formatParameter,
  NUMERIC_TYPES,
  sourceParameters,
} from "../../../aggregations/source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../../../aggregations/value-source";
import { type CalendarUnit, dateFormat } from "../../../dates";
import { illegalArgument, unsupported } from "../../../errors";
import { kinds, optional } from "../../../parameters";
import type { Selection } from "../../../shards/matches";

const MONTHS: Partial<Record<CalendarUnit, number>> = { month: 1, quarter: 3, year: 12 };

/** The histogram that a rate is measured in. */
interface Timeline {
  readonly interval: DateInterval & { readonly format?: string };
  /** In a `composite`: which part of the key. */
  readonly source?: string;
  readonly isParent: boolean;
}

function timelineOf(ancestors: readonly Aggregation[]): Timeline {
  for (const ancestor of ancestors.toReversed()) {
    const { definition, settings } = ancestor;
    const isParent = ancestor === ancestors.at(-1);
    if (definition.name === "date_histogram")
      return { interval: settings as DateInterval, isParent };
    if (definition.name !== "composite") continue;
    const dated = (settings as { sources: Source[] }).sources.filter((each) => each.dateInterval);
    if (dated.length === 1)
      return { interval: dated[0].dateInterval!, source: dated[0].name, isParent };
  }
  throw illegalArgument(
    "A [rate] must be inside a [date_histogram], or a [composite] with one such source",
  );
}

/** How many of `unit` the bucket with a key lasts. */
function lengthIn(
  unit: CalendarUnit | undefined,
  { interval, source, isParent }: Timeline,
): (key: unknown) => number {
  if (!unit) return () => 1;
  const step = intervalOf(interval, "rate");
  const [stepMonths, unitMonths] = [
    typeof step === "number" ? undefined : MONTHS[step],
    MONTHS[unit],
  ];
  if (stepMonths && unitMonths) return () => stepMonths / unitMonths;
  if (unitMonths || (stepMonths && !isParent)) {
    throw illegalArgument(`A rate for each [${unit}] cannot be taken in buckets of [${step}]`, {
      hint: "Months vary in length. Use months, quarters or years for both, or for neither.",
    });
  }
  if (!stepMonths)
    return () => (typeof step === "number" ? step : UNIT_MILLIS[step]) / UNIT_MILLIS[unit];
  const { next } = roundingOf(interval, "rate");
  return (key) => {
    if (key === undefined) throw unsupported("ordering months by a [rate] in a shorter unit");
    const part = key instanceof Map ? key.get(source) : key;
    const start =
      typeof part === "string"
        ? dateFormat(interval.format!).parseMath(part, Date.now, { zone: interval.time_zone })
        : Number(part);
    return (next(start) - start) / UNIT_MILLIS[unit];
  };
}

export const rate: AggregationDefinition = defineAggregation({
  name: "rate",
  help: "Documents, or a field's total, for each unit of time in a `date_histogram`.",
  family: "metric",
  parameters: {
    ...sourceParameters(...NUMERIC_TYPES),
    unit: optional(
      { ...kinds.string, shape: { kind: "choice", choices: Object.keys(UNIT_MILLIS) } },
      "The unit of time. Default: the histogram's interval.",
    ),
    mode: optional(
      kinds.choice("sum", "value_count"),
      "Whether the field's values are added (the default) or counted.",
    ),
    format: formatParameter,
  },
  prepare(values, context) {
    const hasValues = values.field !== undefined || values.script !== undefined;
    if (values.mode && !hasValues) throw illegalArgument("[mode] needs a [field] or a [script]");
    const unit = CALENDAR_UNITS.get(values.unit ?? "");
    if (values.unit !== undefined && !unit)
      throw illegalArgument(`[${values.unit}] is not a unit of time`);
    const lengthOf = lengthIn(unit, timelineOf(context.ancestors));
    const source = new ValueSource(values, context, NUMERIC_SOURCES);
    const rateOf = (selection: Selection, key?: unknown): number => {
      const figure = values.mode === "value_count" ? "count" : "sum";
      return (
        (hasValues ? summarize(source, selection)[figure] : docCountOf(selection)) / lengthOf(key)
      );
    };
    return {
      answer: (selection, enclosing) =>
        simpleValue(rateOf(selection, enclosing?.key), source.format),
      measure: (metric = "value") => (metric === "value" ? rateOf : undefined),
    };
  },
});
