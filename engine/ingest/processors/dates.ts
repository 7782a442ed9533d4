import { dateFormat, timeZone, type TimeZone, UTC } from "../../dates";
import { LocalTime, type ParsedParts, resolveParts } from "../../dates/date-parts";
import { compilePattern } from "../../dates/java-pattern";
import { namedFormat } from "../../dates/named-formats";
import { badRequest, EngineError, Fault, illegalArgument, unsupported } from "../../errors";
import { kinds, optional, required } from "../../parameters";
import { conventions } from "../../runtime";
import { javaText } from "../../templates/values";
import type { IngestDocument } from "../document";
import {
  defineProcessor,
  FIELD_PARAMETERS,
  fieldName,
  type ProcessorType,
  template,
  type Templated,
  templatedText,
  text,
} from "../processor";

const FORMATS_HELP = "The formats to try: Java patterns, `ISO8601`, `UNIX`, `UNIX_MS` or `TAI64N`.";
const LOCAL_PARAMETERS = {
  timezone: optional(
    templatedText,
    "The zone of dates that name none, and of the result. Default: UTC.",
  ),
  locale: optional(
    templatedText,
    "The language of the names of months and days. Default: English.",
  ),
};

function readDate(
  text: string,
  format: string,
  given: TimeZone | undefined,
  now: number,
): number | undefined {
  const zone = given ?? UTC;
  switch (format) {
    case "ISO8601":
      return dateFormat("iso8601").tryParse(text, { zone });
    case "UNIX":
      return /^[+-]?\d+(\.\d*)?(E\d+)?$/i.test(text) ? Math.trunc(Number(text) * 1000) : undefined;
    case "UNIX_MS":
      return /^[+-]?\d+$/.test(text) ? Number(text) : undefined;
    case "TAI64N": {
      const [, seconds, nanos] = /^@?[\da-f]([\da-f]{15})([\da-f]{8})/i.exec(text) ?? [];
      if (!seconds) return undefined;
      return (parseInt(seconds, 16) - 10) * 1000 + Math.floor(parseInt(nanos, 16) / 1e6);
    }
  }
  if (format.startsWith("epoch_") || format.includes("||") || namedFormat(format)) {
    return dateFormat(format).tryParse(text, { zone });
  }
  const parts: ParsedParts = {};
  const pattern = compilePattern(format.replace(/^8/, ""), undefined, "en");
  if (pattern.parse(text, 0, parts, 0) !== text.length) return undefined;
  if ((parts.year ?? parts.yearOfEra ?? parts.week ?? parts.localWeek) !== undefined) {
    const isOverridden = given && conventions().overridesDateOffsets && /[XxZ]/.test(format);
    return resolveParts(isOverridden ? { ...parts, zone } : parts, { zone });
  }
  // With no year, as under the week-based `YYYY`, it is this year, and the text's offset is lost.
  const { year } = new LocalTime(now, UTC);
  return resolveParts({ ...parts, year, dayOfYear: undefined, weekday: undefined, zone }, {});
}

interface Reading {
  readonly field: string;
  readonly timezone: Templated<string> | undefined;
  readonly locale: Templated<string> | undefined;
}

function dateIn(
  document: IngestDocument,
  values: Reading,
  formats: readonly string[],
): [number, TimeZone] {
  const text = javaText(document.get(values.field));
  const locale = values.locale?.(document) ?? "en";
  const hasWords = formats.some((format) =>
    /MMM|LLL|[EGa]|ccc|eee/.test(format.replace(/'.*?'|TAI64N/g, "")),
  );
  if (hasWords && !/^(en|english|root)([-_]US)?$/i.test(locale)) {
    throw unsupported(`dates in the locale [${locale}]`);
  }
  let cause: EngineError | undefined;
  for (const format of conventions().prefersLastDateFormat ? formats.toReversed() : formats) {
    try {
      const zone = values.timezone && timeZone(values.timezone(document));
      const instant = readDate(text, format, zone, document.now);
      if (instant !== undefined) return [instant, zone ?? UTC];
      cause ??= badRequest(Fault.badDate, `[${text}] does not fit the format [${format}]`);
    } catch (error) {
      if (!(error instanceof EngineError) || error.status === 501) throw error;
      cause ??= error;
    }
  }
  throw illegalArgument(`unable to parse date [${text}]`, { cause });
}

export const date: ProcessorType = defineProcessor({
  help: "Reads a date in one of several formats, and writes it in one.",
  parameters: {
    field: FIELD_PARAMETERS.field,
    target_field: optional(fieldName, "Where the result goes.", "@timestamp"),
    formats: required(kinds.listOf(text), FORMATS_HELP),
    ...LOCAL_PARAMETERS,
    output_format: optional(text, "The result's format.", "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"),
  },
  create(values) {
    const output = dateFormat(values.output_format);
    return (document) =>
      document.set(values.target_field, output.format(...dateIn(document, values, values.formats)));
  },
});

export const dateIndexName: ProcessorType = defineProcessor({
  help: "Sends the document to an index that is named after one of its dates.",
  parameters: {
    field: FIELD_PARAMETERS.field,
    date_rounding: required(
      templatedText,
      "One index for each `y`, `M`, `w`, `d`, `h`, `m` or `s`.",
    ),
    index_name_prefix: optional(templatedText, "Goes before the date."),
    index_name_format: optional(
      templatedText,
      "The date's format in the name. Default: `yyyy-MM-dd`.",
    ),
    date_formats: optional(kinds.listOf(text), FORMATS_HELP, ["yyyy-MM-dd'T'HH:mm:ss.SSSXX"]),
    ...LOCAL_PARAMETERS,
  },
  create(values) {
    const { index_name_format: format = template("yyyy-MM-dd"), index_name_prefix: prefix } =
      values;
    return (document) => {
      const [instant, zone] = dateIn(document, values, values.date_formats);
      const pattern = format(document);
      const day = dateFormat(pattern).format(instant, zone);
      const style = `${pattern}|${values.timezone?.(document) ?? "UTC"}`;
      const math = `${day}||/${values.date_rounding(document)}{${style}}`;
      document.set("_index", `<${prefix?.(document) ?? ""}{${math}}>`);
    };
  },
});
