import { floatToString } from "../json";
import type { Vector } from "./vector-column";

/** Stands on both sides of a gap in a stored source. JSON text cannot hold it. */
export const GAP_MARK = "\0";

/** How numbers are written: as Java writes a float, as JavaScript writes one or a double, or to so many decimals. */
export type Spelling = "java" | "float" | "double" | number;

/** What a stored source holds, as JSON, in place of a vector's numbers. They would triple its size. */
export type Gap = [
  field: string,
  /** How far before the root its document is. */
  distance: number,
  spelling: Spelling,
  separator: string,
  /** By position, the numbers that were written otherwise. */
  exceptions?: Record<number, string>,
];

export function spell(value: number, spelling: Spelling): string {
  // Positive floats are the quicker to print.
  if (value < 0) return `-${spell(-value, spelling)}`;
  if (typeof spelling === "number") return value.toFixed(spelling);
  if (spelling === "double") return String(value);
  return spelling === "java" ? floatToString(value) : String(Number(floatToString(value)));
}

export function fillGaps(
  source: string,
  vectorAt: (field: string, distance: number) => Vector,
): string {
  const parts = source.split(GAP_MARK);
  for (let at = 1; at < parts.length; at += 2) {
    const [field, distance, spelling, separator, exceptions] = JSON.parse(parts[at]) as Gap;
    const vector: ArrayLike<number> = vectorAt(field, distance);
    const numbers = Array.from(
      vector,
      (value, index) => exceptions?.[index] ?? spell(value, spelling),
    );
    parts[at] = numbers.join(separator);
  }
  return parts.join("");
}
