import { jsonDouble } from "../../json";
import type { Selection } from "../../shards/matches";
import { extentOf } from "../../shards/number-keys";
import type { NumberRows } from "../../shards/rows";
import type { ValueFormat } from "../../mapping/values/value-format";
import type { ValueSource } from "../value-source";

/** With no values, `min` is `Infinity`, `max` is `-Infinity` and `avg` is NaN. */
export interface Summary {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly sum: number;
  readonly avg: number;
}

export function summarize(source: ValueSource, selection: Selection): Summary {
  const parts = selection.map((matches) => source.numbers(matches));
  const extents = parts.map(extentOf);
  const totals = parts.map((numbers) => addUp(numbers, false));
  const count = totals.reduce((all, total) => all + total.count, 0);
  const sum = sumOfSums(totals);
  return {
    count,
    min: Math.min(...extents.map(([least]) => least)),
    max: Math.max(...extents.map(([, greatest]) => greatest)),
    sum,
    avg: sum / count,
  };
}

export function sumOfSquares(source: ValueSource, selection: Selection): number {
  return sumOfSums(selection.map((matches) => addUp(source.numbers(matches), true)));
}

interface Total {
  readonly count: number;
  readonly sum: number;
}

function sumOfSums(totals: readonly Total[]): number {
  if (totals.length === 1) return totals[0].sum;
  const values = Float64Array.from(totals, ({ sum }) => sum);
  return addUp(
    { rows: Uint32Array.of(0), offsets: Uint32Array.of(0, values.length), values },
    false,
  ).sum;
}

/** Kahan's compensated sum, as on the real server, so that the last digits agree. */
function addUp({ rows, offsets, values }: NumberRows, isSquared: boolean): Total {
  let count = 0;
  let sum = 0;
  let lost = 0;
  for (let row = 0; row < rows.length; row++) {
    for (let at = offsets[rows[row]], end = offsets[rows[row] + 1]; at < end; at++, count++) {
      const corrected = (isSquared ? values[at] * values[at] : values[at]) + lost;
      const updated = sum + corrected;
      lost = Number.isFinite(updated) ? corrected - (updated - sum) : 0;
      sum = updated;
    }
  }
  return { count, sum };
}

/** Each figure under its name, or null if there were no values. */
export function figures(
  values: Record<string, number>,
  hasValues: boolean,
): Record<string, unknown> {
  const members = Object.entries(values);
  return Object.fromEntries(members.map(([name, n]) => [name, hasValues ? jsonDouble(n) : null]));
}

/** Each figure as text, under its name and `suffix`. Nothing if the format is raw. Booleans stay bare. */
export function figuresAsText(
  values: Record<string, number>,
  format: ValueFormat,
  suffix: string = "_as_string",
): Record<string, unknown> {
  const members = format.isRaw ? [] : Object.entries(values);
  return Object.fromEntries(members.map(([name, n]) => [name + suffix, format.json(n, true)]));
}
