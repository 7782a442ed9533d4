import { dateFormat, type DateFormat, type DateParsing } from "../dates";
import { parseDuration } from "../dates/durations";
import { badRequest, Fault, unsupported } from "../errors";
import { isNumber, isScalar, type JsonScalar } from "../json";
import type { Bound, Field, FieldBase } from "../mapping/field";
import { asScalar, type FieldType } from "../mapping/field-type";
import type { DocValues } from "../mapping/values/doc-values";
import { LONG } from "../mapping/values/number-order";
import { narrowed, textual } from "../mapping/values/value-format";
import { queriesOf, type Range, withQueries } from "../queries/fields/field-queries";
import { boosted, type Primitive } from "../queries/primitives";
import type { QueryContext } from "../queries/query";
import { textOf } from "../queries/values/scalars";
import { conventions } from "../runtime";
import { date, formatOfRange } from "./date";
import { columnValues, numberRange, numbersOf } from "./number-column";
import { eachScalar } from "./source-values";

const MILLION = 1_000_000n;
const LATEST = BigInt(LONG.highest);
const NANOS_FORMAT = "strict_date_optional_time_nanos||epoch_millis";

function checked(nanos: bigint, text: string): bigint {
  if (nanos >= 0n && nanos <= LATEST) return nanos;
  throw badRequest(
    Fault.badQueryValue,
    `[${text}] is not between 1970 and 2262, as a [date_nanos] must be`,
  );
}

function parse(format: DateFormat, value: JsonScalar): bigint {
  const text = String(value);
  return checked(BigInt(format.parse(text)) * MILLION + BigInt(format.nanosIn(text)), text);
}

function parseMath(format: DateFormat, text: string, now: number, options: DateParsing): bigint {
  const millis = BigInt(format.parseMath(text, () => now, options));
  const [anchor, math] = text.split("||");
  if (text.startsWith("now") || math?.includes("/")) return millis * MILLION;
  return millis * MILLION + BigInt(format.nanosIn(anchor, math === undefined ? options : {}));
}

function print(format: DateFormat, nanos: bigint, zone?: DateParsing["zone"]): string {
  return format.format(Number(nanos / MILLION), zone, Number(nanos % MILLION));
}

/** It is a `date` too, as aggregations see milliseconds. A second column holds the nanoseconds. */
export const dateNanos: FieldType = {
  ...date,
  help: "An instant from 1970 to 2262, held to the nanosecond.",
  order: LONG,

  build(values, base, context) {
    const isDefault = values.format === date.parameters.format.fallback;
    const format = isDefault && conventions().printsNanos ? NANOS_FORMAT : values.format;
    const mapper = date.build({ ...values, format }, base, context);
    const exact = { ...base, name: `${base.name}\0nanos` };
    return {
      ...mapper,
      field: nanosField(mapper.field, exact),
      write(value, draft) {
        const nanos = parse(mapper.field.dateFormat!, asScalar(value));
        draft.addNumber(base.name, Number(nanos / MILLION));
        draft.addNumber(exact.name, nanos);
      },
    };
  },
};

function nanosField(millis: Field, exact: FieldBase): Field {
  const own = millis.dateFormat!;
  const formatOf = (pattern?: string): DateFormat =>
    pattern === undefined ? own : dateFormat(pattern);
  const order = conventions().printsNanos ? { ...LONG, lowest: 0 } : LONG;
  const inNanos: DocValues | undefined = millis.docValues && {
    ...columnValues(exact, { ...order, inNanos: order }),
    format: ({ pattern, zone, now }) =>
      textual(
        (nanos) => print(formatOf(pattern), BigInt(nanos), zone),
        (text) => narrowed(parseMath(formatOf(pattern), text, now, { zone })),
      ),
    forScripts: (shard) => ({
      type: "date",
      values: (doc) =>
        numbersOf(shard.store, exact, doc).map((nanos) => {
          if (BigInt(nanos) % MILLION === 0n) return Number(BigInt(nanos) / MILLION);
          throw unsupported("a date finer than a millisecond in a script");
        }),
    }),
    reportsExtremes: true,
  };
  const field: Field = {
    ...millis,
    docValues: inNanos && {
      ...millis.docValues!,
      forScripts: inNanos.forScripts,
      castEnd: undefined,
      finer: { name: exact.name, docValues: inNanos },
    },
    fetcher(pattern) {
      const printer = formatOf(pattern);
      return eachScalar((value) => print(printer, parse(own, value)));
    },
    stored: (value) => (isScalar(value) ? print(own, parse(own, value)) : undefined),
    indexed: (shard, doc) =>
      numbersOf(shard, exact, doc).map((nanos) => print(dateFormat(NANOS_FORMAT), BigInt(nanos))),
  };
  const range = (ends: Range, { now }: QueryContext): Primitive => {
    const { lower, upper, zone } = ends;
    const instant = ({ value }: Bound, roundUp: boolean): bigint => {
      const text = textOf(value);
      const nanos = parseMath(formatOfRange(ends, own), text, now, { zone, roundUp });
      return checked(nanos, text);
    };
    const first = lower && instant(lower, !lower.isInclusive) + (lower.isInclusive ? 0n : 1n);
    const last = upper && instant(upper, upper.isInclusive) - (upper.isInclusive ? 0n : 1n);
    return numberRange(exact, first ?? 0n, last ?? LATEST);
  };
  return withQueries(field, {
    exists: queriesOf(millis).exists,
    term(value, context) {
      const bound = { value, isInclusive: true };
      return boosted(range({ lower: bound, upper: bound }, context), millis.boost);
    },
    range,
    distances() {
      throw unsupported("a decay on a [date_nanos] field");
    },
    finerDistances(origin, { now, view }) {
      const centre = isNumber(origin)
        ? BigInt(Math.trunc(Number(String(origin))))
        : parseMath(own, String(origin), now, { roundUp: true });
      return {
        parse: (text) =>
          Number(/^(\d+)nanos$/.exec(text)?.[1] ?? parseDuration(text, "pivot") * 1e6),
        of: (doc) =>
          numbersOf(view.shard, exact, doc).map((nanos) =>
            Math.abs(Number(BigInt(nanos) - centre)),
          ),
      };
    },
  });
}
