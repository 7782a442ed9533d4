// For the metrics that read several values of each document.
import { type EngineError, illegalArgument } from "../../errors";
import type { Parameter } from "../../parameters";
import { conventions } from "../../runtime";
import { executionError } from "../aggregator-set";
import type { NumberRows } from "../../shards/rows";
import {
  NUMERIC_TYPES,
  sourceParameters,
  type SourceSettings,
  zoneParameter,
} from "../source-parameters";

const { field, script, missing } = sourceParameters(...NUMERIC_TYPES);

export const OPERAND: {
  readonly [Key in "field" | "script" | "missing" | "time_zone"]-?: Parameter<SourceSettings[Key]>;
} = { field, script, missing, time_zone: zoneParameter };

/** The values of the `row`-th document. */
export function valuesAt({ rows, offsets, values }: NumberRows, row: number): Float64Array {
  if (row >= rows.length) return values.subarray(0, 0);
  return values.subarray(offsets[rows[row]], offsets[rows[row] + 1]);
}

export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** For a request that one server calls a bad argument, and the others a failure to aggregate. */
export function misuse(reason: string): EngineError {
  return conventions().checksMetricsEarly ? illegalArgument(reason) : executionError(reason);
}
