import { conventions } from "../../runtime";
import type { Distribution } from "./distribution";
import { firstWhere } from "./sorted-values";

function powerOfTwoUpTo(value: number): number {
  const power = 2 ** Math.floor(Math.log2(value));
  return power > value ? power / 2 : power;
}

/**
 * What an HDR histogram makes of values in rising order, none below zero. Each doubling is cut into
 * equal cells, enough to keep `digits` digits, and the cells of the lowest doubling are the unit.
 */
export function hdrHistogram(values: Float64Array, digits: number): Distribution {
  const { length } = values;
  const cells = 2 ** Math.ceil(Math.log2(2 * 10 ** digits)) / 2;
  const unit = powerOfTwoUpTo(values.find((value) => value > 0) ?? 1) / cells;
  const widthAt = (value: number): number => Math.max(unit, powerOfTwoUpTo(value) / cells);
  const startOf = (value: number): number => value - (value % widthAt(value));
  return {
    valueAt(percent) {
      const wanted = (percent / 100) * length;
      const count = conventions().roundsHdrRanks
        ? Math.round(wanted)
        : Math.ceil(wanted * (1 - Number.EPSILON));
      const value = values[Math.max(1, count) - 1];
      return percent === 0 ? startOf(value) : startOf(value) + widthAt(value) - unit;
    },
    percentAt(value) {
      const end = startOf(value) + widthAt(value);
      return (100 * firstWhere(length, (at) => values[at] >= end)) / length;
    },
  };
}
