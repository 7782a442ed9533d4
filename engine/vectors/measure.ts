import type { Vector, VectorColumn } from "../store";
import { scan, type Sum } from "./kernel";

/** `squares` is the square of the Euclidean distance. `unitDot` is a cosine of vectors scaled first. */
export type Metric = Sum | "cosine" | "unitDot";

/** Lucene adds so few floats one by one, and so do we, for the same last digit. */
const SHORT = 32;
/** How far from 1 the square of a unit vector may be. */
export const UNIT_TOLERANCE = 1e-3;

const { fround } = Math;

/** A vector's dot product with itself. */
export function squareOf(vector: Vector): number {
  const holdsFloats = vector instanceof Float32Array;
  if (holdsFloats && vector.length <= SHORT) return inOrder("dot", vector, vector);
  let sum = 0;
  for (let at = 0; at < vector.length; at++) sum += vector[at] * vector[at];
  return holdsFloats ? fround(sum) : sum;
}

/** The metric between a query and each of some rows. The query has the column's shape. */
export function measure(
  column: VectorColumn,
  metric: Metric,
  query: Vector,
  rows: Uint32Array,
): Float64Array {
  const { squares, holdsFloats } = column.state;
  const isShort = holdsFloats && query.length <= SHORT;
  if (metric === "unitDot" && isShort) {
    const unit = scaled(query, squareOf(query));
    return Float64Array.from(rows, (row) =>
      inOrder("dot", unit, scaled(column.vector(row), squares[row])),
    );
  }
  const isAngle = metric === "cosine" || metric === "unitDot";
  if (isAngle || (metric === "squares" && !holdsFloats)) {
    // As in `scaled`, a vector whose length is nearly 1 is taken as it is.
    const counted = (square: number): number =>
      metric === "unitDot" && isUnit(square) ? 1 : square;
    const own = counted(squareOf(query));
    const dots = measure(column, "dot", query, rows);
    for (let at = 0; at < rows.length; at++) {
      const other = counted(squares[rows[at]]);
      dots[at] = isAngle ? fround(dots[at] / Math.sqrt(own * other)) : own + other - 2 * dots[at];
    }
    return dots;
  }
  if (isShort || (!holdsFloats && (metric === "l1" || metric === "linf"))) {
    return Float64Array.from(rows, (row) => inOrder(metric, query, column.vector(row)));
  }
  return scan(column, metric, query, rows);
}

function isUnit(square: number): boolean {
  return Math.abs(square - 1) <= UNIT_TOLERANCE;
}

function scaled(vector: Vector, square: number): Vector {
  if (isUnit(square)) return vector;
  const length = fround(Math.sqrt(square));
  return vector.map((value) => value / length);
}

/** As on a processor where Lucene does not fuse a multiplication with its addition. */
function inOrder(sum: Sum, left: Vector, right: Vector): number {
  let total = 0;
  for (let at = 0; at < left.length; at++) {
    const gap = Math.abs(fround(left[at] - right[at]));
    if (sum === "linf") total = Math.max(total, gap);
    else
      total = fround(
        total +
          (sum === "dot" ? fround(left[at] * right[at]) : sum === "l1" ? gap : fround(gap * gap)),
      );
  }
  return total;
}
