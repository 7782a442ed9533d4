import { calendarRounding, type CalendarUnit, type Rounding, type TimeZone } from "../../dates";
import { illegalArgument } from "../../errors";
import { kinds, optional } from "../../parameters";
import { extentOf, keysOfRounded } from "../../shards/number-keys";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { MAX_BUCKETS } from "../bucket-budget";
import { Groups } from "../groups";
import {
  checkSource,
  formatParameter,
  sourceParameters,
  zoneParameter,
} from "../source-parameters";
import { DATE_SOURCES, ValueSource } from "../value-source";
import { bucketStarts } from "./date-histogram";

interface Scale {
  readonly unit: CalendarUnit;
  readonly letter: string;
  readonly roughMillis: number;
  /** How many units a bucket may span. */
  readonly spans: readonly number[];
}

const DAY = 86_400_000;

const SCALES: readonly Scale[] = [
  { unit: "second", letter: "s", roughMillis: 1000, spans: [1, 5, 10, 30] },
  { unit: "minute", letter: "m", roughMillis: 60_000, spans: [1, 5, 10, 30] },
  { unit: "hour", letter: "h", roughMillis: 3_600_000, spans: [1, 3, 12] },
  { unit: "day", letter: "d", roughMillis: DAY, spans: [1, 7] },
  { unit: "month", letter: "M", roughMillis: 30 * DAY, spans: [1, 3] },
  { unit: "year", letter: "y", roughMillis: 365 * DAY, spans: [1, 5, 10, 20, 50, 100] },
];

interface Cut {
  readonly rounding: Rounding;
  /** Where each unit starts, from the first value to the last. */
  readonly starts: readonly number[];
  readonly span: number;
  readonly interval: string;
}

/** The finest interval that covers the dates in `wanted` buckets or fewer. */
function cutOf(
  first: number,
  last: number,
  wanted: number,
  scales: readonly Scale[],
  zone?: TimeZone,
): Cut {
  const [{ unit, letter, roughMillis, spans }, ...coarser] = scales;
  const rounding = calendarRounding(unit, zone);
  const most = coarser.length > 0 ? wanted * spans.at(-1)! : MAX_BUCKETS;
  const starts: number[] = [];
  const isNear =
    first > last ||
    coarser.length === 0 ||
    rounding.round(last) - rounding.round(first) <= most * roughMillis;
  let start = isNear && first <= last ? rounding.round(first) : Infinity;
  for (; start <= last && starts.length <= most; start = rounding.next(start)) starts.push(start);
  if (coarser.length > 0 && (!isNear || starts.length > most))
    return cutOf(first, last, wanted, coarser, zone);
  const span = spans.find((each) => Math.ceil(starts.length / each) <= wanted) ?? 1;
  return { rounding, starts, span, interval: span + letter };
}

export const autoDateHistogram: AggregationDefinition = defineAggregation({
  name: "auto_date_histogram",
  help: "Buckets of time, whose interval is chosen to give about as many as you ask for.",
  family: "bucket",
  parameters: {
    ...sourceParameters("date"),
    buckets: optional(kinds.atLeast(1, kinds.integer), "The most buckets to return.", 10),
    minimum_interval: optional(
      kinds.choice(...SCALES.map(({ unit }) => unit)),
      "The finest unit to use.",
      "second",
    ),
    time_zone: zoneParameter,
    format: formatParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const { budget, children, placeOf } = context;
    const scales = SCALES.slice(SCALES.findIndex(({ unit }) => unit === values.minimum_interval));
    const widest = Math.max(1, ...scales.slice(0, -1).flatMap(({ spans }) => spans));
    const most = Math.floor(MAX_BUCKETS / widest);
    if (values.buckets > most) {
      throw illegalArgument(`[buckets] must be at most ${most}`, { place: placeOf("buckets") });
    }
    const source = new ValueSource(values, context, DATE_SOURCES);
    return {
      answer(selection) {
        const numbersOf = new Map(selection.map((matches) => [matches, source.numbers(matches)]));
        const extents = Array.from(numbersOf.values(), extentOf);
        const first = Math.min(...extents.map(([least]) => least));
        const last = Math.max(...extents.map(([, greatest]) => greatest));
        const { rounding, starts, span, interval } = cutOf(
          first,
          last,
          values.buckets,
          scales,
          values.time_zone,
        );
        const keys = starts.filter((_, at) => at % span === 0);
        budget.spend(keys.length, children.size, placeOf());

        const keyOfStart = new Map(starts.map((start, at) => [start, keys[Math.floor(at / span)]]));
        const joined = (instant: number): number => keyOfStart.get(rounding.round(instant))!;
        const groups = new Groups(selection, (matches) => {
          const numbers = numbersOf.get(matches)!;
          return span > 1
            ? keysOfRounded(numbers, joined)
            : bucketStarts(numbers, extentOf(numbers), rounding);
        });
        groups.add(keys);
        const inOrder = groups.all().sort(groups.keyOrder());
        const selectionAt = groups.split(inOrder);
        const buckets = Array.from(inOrder, (group, at) => {
          const key = groups.key(group);
          return children.answer(selectionAt(at), {
            key_as_string: source.format.isRaw ? undefined : source.format.text(key, false),
            key,
            doc_count: groups.count(group),
          });
        });
        return { buckets, interval };
      },
    };
  },
});
