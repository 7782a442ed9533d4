import { illegalArgument, unsupported } from "../errors";

interface DecimalPattern {
  readonly prefix: string;
  readonly suffix: string;
  readonly scale: number;
  readonly groupSize: number;
  readonly minWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysShowsPoint: boolean;
}

const MAX_PATTERN_LENGTH = 60;
const PIECES = /^((?:'[^']*'|[^#0,.'])*)([#0,.]*)((?:'[^']*'|[^#0,.'])*)$/;

/** Java's `DecimalFormat` in the root locale, for patterns such as `#,##0.00` and `0.0%`. */
export function decimalFormat(source: string): (value: number | bigint) => string {
  if (source.length > MAX_PATTERN_LENGTH || /[#0]E0|¤/.test(source)) {
    throw unsupported(`the number format [${source}]`);
  }
  const [positive, negative] = source.split(";").map((part) => readPattern(part, source));
  const signed = negative ?? { prefix: `-${positive.prefix}`, suffix: positive.suffix };
  return (value) => {
    const { prefix, suffix } = value < 0 || Object.is(value, -0) ? signed : positive;
    return Number.isNaN(value) ? "NaN" : prefix + digitsOf(value, positive) + suffix;
  };
}

function readPattern(part: string, source: string): DecimalPattern {
  const [, prefix = "", digits = "?", suffix = ""] = PIECES.exec(part) ?? [];
  const [whole, fraction = "", extra] = digits.split(".");
  if (extra !== undefined || !/^[#,]*[0,]*$/.test(whole) || !/^0*#*$/.test(fraction)) {
    throw illegalArgument(`[${source}] is not a number format`, {
      hint: "A number format looks like `0.00` or `#,##0`.",
    });
  }
  const affixes = (prefix + suffix).replace(/'[^']*'/g, "");
  const zeros = whole.split("0").length - 1;
  // With no zero anywhere, Java takes the digit beside the point to be one.
  const impliesZero = digits.includes(".") && !digits.includes("0");
  return {
    prefix: unquoted(prefix),
    suffix: unquoted(suffix),
    scale: affixes.includes("%") ? 100 : affixes.includes("‰") ? 1000 : 1,
    groupSize: whole.includes(",") ? whole.length - whole.lastIndexOf(",") - 1 : 0,
    minWhole: impliesZero && whole ? 1 : zeros,
    minFraction: impliesZero && !whole ? 1 : fraction.split("0").length - 1,
    maxFraction: fraction.length,
    alwaysShowsPoint: digits.endsWith("."),
  };
}

function unquoted(affix: string): string {
  return affix.replace(/'([^']*)'/g, (_, inner: string) => inner || "'");
}

function digitsOf(value: number | bigint, pattern: DecimalPattern): string {
  const { scale, groupSize, minWhole, minFraction, maxFraction } = pattern;
  const size =
    typeof value === "bigint"
      ? (value < 0 ? -value : value) * BigInt(scale)
      : Math.abs(value) * scale;
  if (size === Infinity) return "∞";
  const [wholeDigits, fractionDigits = ""] = roundHalfEven(size, maxFraction).split(".");
  const fraction = fractionDigits.replace(/0+$/, "").padEnd(minFraction, "0");
  let whole = wholeDigits.replace(/^0+/, "").padStart(minWhole, "0") || (fraction ? "" : "0");
  for (let at = whole.length - groupSize; groupSize > 0 && at > 0; at -= groupSize) {
    whole = `${whole.slice(0, at)},${whole.slice(at)}`;
  }
  return fraction || pattern.alwaysShowsPoint ? `${whole}.${fraction}` : whole;
}

function roundHalfEven(size: number | bigint, places: number): string {
  if (typeof size === "bigint" || Number.isInteger(size)) return String(BigInt(size));
  const shortest = String(size);
  if (/^\d+\.\d+$/.test(shortest) && shortest.split(".")[1].length <= places) return shortest;
  // `toFixed` works on the exact binary value, as Java does, but sends a true tie upwards.
  const exact = size.toFixed(100);
  const cut = exact.indexOf(".") + 1 + places;
  const isTieAfterEven = /^50*$/.test(exact.slice(cut)) && /[02468]\.?$/.test(exact.slice(0, cut));
  return isTieAfterEven ? exact.slice(0, cut) : size.toFixed(places);
}
