export type DecimalMark = "point" | "comma";

const PLAIN_INTEGER = /^-?(?:0|[1-9]\d*)$/;
const MAX_LENGTH = 64;
const UNIT = /(?<=^[-+−(]?)\p{Sc}\s?|\s?[\p{Sc}%](?=\)?$)/u;
/** As accountants write them: (12.50) and 12.50-. */
const NEGATIVE = /^\((.+)\)$|^(.+)-$/;

/** Groups of three, or India's groups of two, parted by the other mark, a space or an apostrophe. */
function pattern(mark: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(`^([-+−]?)(\\d*|${grouped})(?:[${mark}](\\d+))?([eE][-+]?\\d{1,3})?$`);
}

const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = {
  point: pattern(".", ","),
  comma: pattern(",", "."),
};

/** The number in JSON's spelling, with every digit that it was given. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (PLAIN_INTEGER.test(text)) return text;
  if (!/^.{0,3}[\d０-９]/.test(text)) return undefined;
  const plain = text
    .normalize(/[０-９]/.test(text) ? "NFKC" : "NFC")
    .replace(UNIT, "")
    .replace(NEGATIVE, "-$1$2");
  const [, sign, whole, fraction, exponent = ""] = PATTERNS[mark].exec(plain) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D/g, "").replace(/^0+/, "") || "0";
  const number = `${sign && sign !== "+" ? "-" : ""}${digits}${fraction ? `.${fraction}` : ""}${exponent}`;
  return Number.isFinite(Number(number)) ? number : undefined;
}

/** The currency or per cent sign that `readNumber` drops. */
export function unitOf(text: string): string | undefined {
  return PLAIN_INTEGER.test(text) ? undefined : UNIT.exec(text)?.[0].trim();
}

/** Digits that name something, and would be harmed as a number: 00501, +4930123456, 12E4, a long id. */
export function isCode(text: string): boolean {
  if (/^(?:0\d+|\+\d{7,}|\d+[eE]\d+)$/.test(text)) return true;
  return text.length > 15 && PLAIN_INTEGER.test(text) && !Number.isSafeInteger(Number(text));
}

export function isLong(number: string): boolean {
  if (!PLAIN_INTEGER.test(number)) return false;
  return number.length < 19 || BigInt.asIntN(64, BigInt(number)) === BigInt(number);
}
