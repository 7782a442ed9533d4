import { listAt, type MaybeJson, numberAt, textAt } from "../answers/members";

/** One step of an `_explain` tree. */
export interface Explanation {
  readonly value: number;
  readonly description: string;
  readonly details: readonly Explanation[];
}

export function readExplanation(json: MaybeJson): Explanation {
  return {
    value: numberAt(json, "value") ?? 0,
    description: (textAt(json, "description") ?? "").trim(),
    details: listAt(json, "details").map(readExplanation),
  };
}

/** Equal, but for the rounding of 32-bit arithmetic. */
export function isAbout(left: number, right: number): boolean {
  return Math.abs(left - right) <= 1e-5 * Math.max(Math.abs(left), Math.abs(right));
}

/** Three digits are enough to follow the arithmetic. A round number, such as a boost, has fewer. */
export function figure(value: number): string {
  if (Math.abs(value) >= 1e9) return value.toExponential(2);
  if (Math.abs(value) >= 999.5) return Math.round(value).toLocaleString("en");
  const digits = value.toPrecision(3);
  return isAbout(Number(digits), value) ? String(Number(digits)) : digits;
}
