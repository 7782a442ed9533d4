import type { Metric } from "./measure";

/** A way to compare vectors, and to turn the result into a score that is never negative. */
export interface Space {
  readonly metric: Metric;
  /** The measure's symbol and name, as an explanation has them: `d, squared Euclidean distance`. */
  readonly label: string;
  formula(measured: number): string;
  score(measured: number): number;
}

const { fround } = Math;

function distance(metric: Metric, name: string): Space {
  return {
    metric,
    label: `distance, ${name}`,
    formula: () => "1 / (1 + distance)",
    score: (measured) => fround(1 / fround(1 + fround(measured))),
  };
}

function angle(metric: Metric, name: string): Space {
  return {
    metric,
    label: `similarity, ${name}`,
    formula: () => "(1 + similarity) / 2",
    score: (measured) => Math.max(0, fround(1 + measured) / 2),
  };
}

export const EUCLIDEAN: Space = distance("squares", "squared Euclidean distance");
export const MANHATTAN: Space = distance("l1", "sum of the differences");
export const CHEBYSHEV: Space = distance("linf", "greatest difference");
export const HAMMING: Space = distance("hamming", "number of bits that differ");
export const COSINE: Space = angle("cosine", "cosine of the angle");
export const SCALED_COSINE: Space = angle("unitDot", "cosine of the angle");
export const UNIT_DOT_PRODUCT: Space = angle("dot", "dot product of unit vectors");

export const INNER_PRODUCT: Space = {
  metric: "dot",
  label: "similarity, dot product",
  formula: (dot) => (dot < 0 ? "1 / (1 - similarity)" : "1 + similarity"),
  score: (dot) => fround(dot < 0 ? 1 / fround(1 - fround(dot)) : 1 + fround(dot)),
};

export function byteDotProduct(dimensions: number): Space {
  return {
    ...INNER_PRODUCT,
    formula: () => `0.5 + similarity / (32768 * ${dimensions})`,
    score: (dot) => fround(0.5 + fround(fround(dot) / (32_768 * dimensions))),
  };
}

export function sharedBits(dimensions: number): Space {
  return {
    ...HAMMING,
    formula: () => `(${dimensions} - distance) / ${dimensions}`,
    score: (differing) => fround((dimensions - differing) / dimensions),
  };
}
