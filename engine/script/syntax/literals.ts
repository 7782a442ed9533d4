import { invalid } from "../core/script-error";
import { Float, Int, type Value } from "../values/value";

/** `text` may begin with a minus sign, without which the least int and long could not be written. */
export function numberLiteral(text: string, offset: number): Value {
  const isHex = /^-?0x/i.test(text);
  if (!isHex && /[.efd]/i.test(text)) {
    const value = parseFloat(text);
    return /f$/i.test(text) ? new Float(value) : value;
  }
  const digits = text.replace(/^-|l$/gi, "");
  if (/^0\d*[89]/.test(digits)) throw invalid(`[${text}] is not an octal number`, offset);
  const size = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  const value = text[0] === "-" ? -size : size;
  const isLong = /l$/i.test(text);
  if (BigInt.asIntN(isLong ? 64 : 32, value) === value)
    return isLong ? value : new Int(Number(value));
  const hint = isLong ? undefined : `Write \`${text}L\` to make it a long.`;
  throw invalid(`[${text}] is too large for ${isLong ? "a long" : "an int"}`, offset, hint);
}

export function stringLiteral(text: string): string {
  return text.slice(1, -1).replace(/\\([^])/g, "$1");
}
