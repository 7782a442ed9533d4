import { DATE_FORMAT_NAMES, dateFormat, type DateFormat, DEFAULT_DATE_FORMAT } from "../dates";
import { parseDuration } from "../dates/durations";
import { illegalArgument, unsupported } from "../errors";
import { isNumber, isScalar, type JsonScalar } from "../json";
import * as common from "../mapping/common-parameters";
import type { Bound, Field, FieldBase } from "../mapping/field";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";
import type { DocValues } from "../mapping/values/doc-values";
import { MILLISECONDS } from "../mapping/values/number-order";
import { instantFormat } from "../mapping/values/value-format";
import { kinds, optional } from "../parameters";
import { hasValue } from "../queries/fields/exists";
import { type Range, withQueries } from "../queries/fields/field-queries";
import { boosted, Primitive } from "../queries/primitives";
import type { QueryContext } from "../queries/query";
import { textOf } from "../queries/values/scalars";
import { conventions } from "../runtime";
import { Shard } from "../store";
import { columnValues, distancesFrom, numberRange, numbersOf } from "./number-column";
import { eachScalar, sourceText } from "./source-values";

const DEFAULT_PRINT_FORMAT = "strict_date_optional_time";
const ENGLISH = /^(|ROOT|en([_-]US)?)$/i;

export const date: FieldType = defineFieldType({
  help: "An instant, held as milliseconds since 1970 in UTC.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    format: optional(
      { ...kinds.string, shape: { kind: "choice", choices: DATE_FORMAT_NAMES } },
      "Built-in formats or Java patterns, joined by `||`. The first is used for printing.",
      DEFAULT_DATE_FORMAT.pattern,
    ),
    print_format: optional(kinds.string, "The format for printing, if not the first of `format`."),
    locale: optional(kinds.string, "The language of month and day names. English only."),
    null_value: common.nullValue(kinds.string),
    ignore_malformed: common.ignoreMalformed,
    boost: common.boost,
    meta: common.meta,
  },
  updatable: ["ignore_malformed"],
  order: MILLISECONDS,

  build(values, base, context) {
    checkLocale(values.locale);
    const reader = dateFormat(values.format);
    const printer = values.print_format ? dateFormat(values.print_format) : reader;
    const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
    // The real server lets a null_value that is no date pass, and indexes nothing for it.
    const hasNullValue = reader.tryParse(values.null_value ?? "") !== undefined;
    return {
      field: dateField(
        { ...base, nullValue: hasNullValue ? values.null_value : undefined },
        { ...reader, format: printer.format },
      ),
      write: (value, draft) => draft.addNumber(base.name, reader.parse(String(asScalar(value)))),
      forgives: (value) => isForgiving && isScalar(value),
      printed: {
        ignore_malformed: common.printedIgnoreMalformed(values.ignore_malformed, context),
        print_format:
          values.print_format === DEFAULT_PRINT_FORMAT ? undefined : values.print_format,
      },
    };
  },
});

export function checkLocale(locale: string = ""): void {
  if (!ENGLISH.test(locale)) throw unsupported(`the locale [${locale}]`);
}

export function formatOfRange({ lower, upper, format }: Range, own: DateFormat): DateFormat {
  const isMillis =
    conventions().readsNumbersAsMillis && (isNumber(lower?.value) || isNumber(upper?.value));
  return format ?? (isMillis ? dateFormat("epoch_millis") : own);
}

/** The first and last instant. `gt` and `lte` round up, to leave out or take in a whole day or month. */
function instantsOf(range: Range, own: DateFormat, now: number): [number, number] {
  const { lower, upper, zone } = range;
  const format = formatOfRange(range, own);
  const instant = ({ value }: Bound, roundUp: boolean): number =>
    format.parseMath(textOf(value), () => now, { zone, roundUp });
  const first = lower && instant(lower, !lower.isInclusive) + (lower.isInclusive ? 0 : 1);
  const last = upper && instant(upper, upper.isInclusive) - (upper.isInclusive ? 0 : 1);
  return [first ?? -Infinity, last ?? Infinity];
}

function dateField(base: FieldBase, format: DateFormat): Field {
  const instants = (shard: Shard, doc: number): number[] => numbersOf(shard, base, doc).map(Number);
  const docValues: DocValues = {
    ...columnValues(base, MILLISECONDS),
    format: (options) => instantFormat(format, options),
    forScripts({ store }) {
      const column = store.numbers(base.name);
      return { type: "date", values: (doc) => column?.valuesOf(doc).map(Number) ?? [] };
    },
    reportsExtremes: true,
    castEnd: Math.trunc,
  };
  const field: Field = {
    ...base,
    dateFormat: format,
    docValues: base.hasDocValues ? docValues : undefined,
    fetcher(pattern) {
      const printer = pattern === undefined ? format : dateFormat(pattern);
      return eachScalar((value) => {
        if (isNumber(value)) checkStillADate(base.name, format, value);
        return printer.format(format.parse(String(value)));
      });
    },
    stored: (value) => (isScalar(value) ? format.format(format.parse(String(value))) : undefined),
    indexed: (shard, doc) => instants(shard, doc).map((instant) => format.format(instant)),
  };
  const range = (ends: Range, { now }: QueryContext): Primitive =>
    numberRange(base, ...instantsOf(ends, format, now));
  return withQueries(field, {
    exists: () => hasValue(base),
    term(value, context) {
      // A date without a time stands for its whole day.
      const bound = { value, isInclusive: true };
      return boosted(range({ lower: bound, upper: bound }, context), base.boost);
    },
    range,
    distances: (origin, context) => ({
      parse: (text) => parseDuration(text, "scale"),
      of: distancesFrom(
        format.parseMath(String(origin ?? "now"), () => context.now),
        field,
        context,
      ),
    }),
  });
}

/** A large decimal comes back as `1.6E12`, which the format that took it in cannot read. */
function checkStillADate(name: string, format: DateFormat, value: JsonScalar): void {
  const text = sourceText(value);
  if (format.tryParse(text) !== undefined || format.tryParse(String(value)) === undefined) return;
  throw illegalArgument(`[fields] reads [${value}] in [${name}] as [${text}], which is no date`, {
    hint: "Fetch it with `docvalue_fields`, or index it as a string.",
  });
}
