// `String.format`, and the formats of Java's older text library.
import { UTC } from "../../dates";
import { LocalTime, type ParsedParts, resolveParts } from "../../dates/date-parts";
import { compilePattern } from "../../dates/java-pattern";
import type { Step } from "../../dates/pattern-steps";
import { Fault, unsupported } from "../../errors";
import { doubleToString } from "../../json";
import { decimalFormat } from "../../json/decimal-format";
import { limitLength, meter } from "../core/meter";
import { invalid, ScriptError } from "../core/script-error";
import { asDouble, asInstance, asString, typeOf } from "../values/casts";
import { textOf } from "../values/objects";
import { Float, Instance, Int, JavaArray, type Value } from "../values/value";
import { Big, ROUNDINGS } from "./big-numbers";
import { DateTime, INSTANT } from "./date-time";
import { asCount, Named } from "./dates";
import type { Methods, Statics } from "./members";

const SPECIFIER = /%(?:(\d+)\$)?([-+ 0,#(]*)(\d+)?(?:\.(\d+))?([^]?)/g;
const [DATE, DATE_FORMAT, NUMBER_FORMAT] = [
  ["Date", "Comparable"],
  ["SimpleDateFormat"],
  ["DecimalFormat"],
];

function converted(letter: string, value: Value, precision: number | undefined): string {
  if (letter === "b") return String(value !== null && value !== false);
  if (letter === "s" || value === null) return textOf(value).slice(0, precision);
  const isWhole = value instanceof Int || typeof value === "bigint";
  if (letter === "d" && isWhole) return textOf(value);
  if (letter === "x" && isWhole) {
    return BigInt.asUintN(value instanceof Int ? 32 : 64, BigInt(textOf(value))).toString(16);
  }
  if (letter === "f" && (typeof value === "number" || value instanceof Float)) {
    const [number, scale] = [asDouble(value), precision ?? 6];
    if (!Number.isFinite(number)) return textOf(number);
    const digits = Big.parse(doubleToString(Math.abs(number))).digitsAt(scale, ROUNDINGS.HALF_UP);
    return (number < 0 ? "-" : "") + new Big(digits, scale).plain;
  }
  if ("dxf".includes(letter) && !(value instanceof Big))
    throw invalid(`[%${letter}] cannot print [${typeOf(value)}]`);
  throw unsupported(`[%${letter}] in [String.format]`);
}

function format(template: Value, values: Value): string {
  const { slots } = asInstance(values, JavaArray, "def[]");
  let [next, length] = [0, 0];
  meter.scan(asString(template));
  return asString(template).replace(
    SPECIFIER,
    (whole, index, flags: string, width = 0, precision, letter: string) => {
      if (letter === "%" || letter === "n") return letter === "n" ? "\n" : "%";
      if (/[#(]/.test(flags)) throw unsupported(`[${whole}] in [String.format]`);
      const value = slots[index ? index - 1 : next++];
      if (value === undefined) throw invalid(`There is no value for [${whole}]`);
      let text = converted(letter.toLowerCase(), value, precision && Number(precision));
      limitLength((length += Math.max(text.length, width)));
      meter.step(20 + (Math.max(text.length, width) >> 3));
      if (/[A-Z]/.test(letter)) text = text.toUpperCase();
      if (flags.includes(","))
        text = text.replace(/\d+/, (digits) => BigInt(digits).toLocaleString("en-US"));
      if (text[0] !== "-") text = (/[+ ]/.exec(flags)?.[0] ?? "") + text;
      if (flags.includes("0"))
        return text.replace(
          /^[-+ ]?/,
          (sign) => sign + "0".repeat(Math.max(0, width - text.length)),
        );
      return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
    },
  );
}

class OldDate extends Instance {
  readonly classes: readonly string[] = DATE;

  constructor(readonly millis: number) {
    super();
  }

  override rank(): number {
    return this.millis;
  }
}

const millisOf = (date: Value): number => (date instanceof OldDate ? date.millis : asCount(date));

/** Only the letters that mean the same as in `DateTimeFormatter`. The zone is UTC. */
function simpleDateFormat(value: Value): Value {
  const pattern = asString(value);
  meter.step(50 + pattern.length);
  if (/[^\WyMdHhmsaEXZS]|[[\]]|(?<!S)(S|SS|S{4,})(?!S)/.test(pattern.replace(/'[^']*'/g, ""))) {
    throw unsupported(`the pattern [${pattern}] in [SimpleDateFormat]`);
  }
  return new Named(DATE_FORMAT, pattern, compilePattern(pattern, undefined, "en"));
}

export const FORMAT_METHODS: Record<string, Methods<never>> = {
  Date: {
    "getTime/0": (self) => BigInt(self.millis),
    "toInstant/0": (self) => new DateTime(INSTANT, self.millis),
    "before/1": (self, other) => self.millis < millisOf(other),
    "after/1": (self, other) => self.millis > millisOf(other),
  } satisfies Methods<OldDate>,
  SimpleDateFormat: {
    "format/1": (self, date) => self.content.print(new LocalTime(millisOf(date), UTC)),
    "parse/1": (self, text) => {
      meter.step(50);
      const parts: ParsedParts = {};
      const isRead = self.content.parse(asString(text), 0, parts, 0) >= 0;
      const millis = isRead ? resolveParts(parts, {}) : undefined;
      if (millis !== undefined) return new OldDate(millis);
      // The real one is lenient about what has digits: it carries over a 13th month.
      if (/^\d/.test(asString(text)))
        throw unsupported(`reading [${text}] leniently in [SimpleDateFormat]`);
      throw new ScriptError(Fault.unreadable, `Unparseable date: "${text}"`);
    },
  } satisfies Methods<Named<Step>>,
  DecimalFormat: {
    "format/1": (self, value) => self.content(typeof value === "bigint" ? value : asDouble(value)),
  } satisfies Methods<Named<ReturnType<typeof decimalFormat>>>,
};

export const FORMAT_STATICS: Statics = {
  "String.format/2": ["String", format],
  "String.format/3": ["String", (_locale, template, values) => format(template, values)],
  "Date.new/0": ["Date", () => new OldDate(Date.now())],
  "Date.new/1": ["Date", (millis) => new OldDate(asCount(millis))],
  "SimpleDateFormat.new/1": ["SimpleDateFormat", simpleDateFormat],
  "DecimalFormat.new/1": [
    "DecimalFormat",
    (pattern) => new Named(NUMBER_FORMAT, asString(pattern), decimalFormat(asString(pattern))),
  ],
};
