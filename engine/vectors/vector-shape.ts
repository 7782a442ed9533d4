import { illegalArgument } from "../errors";
import type { Vector } from "../store";

export interface VectorShape {
  readonly element: "float" | "byte" | "bit";
  /** For bits, eight times the count of numbers. */
  readonly dimensions: number;
}

/** Refuses numbers that make no vector of this shape. `owner` is a phrase: "The query vector". */
export function toVector(numbers: ArrayLike<number>, shape: VectorShape, owner: string): Vector {
  const { element, dimensions } = shape;
  const given = numbers.length * (element === "bit" ? 8 : 1);
  if (given !== dimensions) {
    throw illegalArgument(`${owner} has ${given} dimensions, but the field has ${dimensions}`, {
      hint:
        element === "bit"
          ? "Each number is a signed byte, and holds eight dimensions."
          : "Documents and queries must get their vectors from the same model.",
    });
  }
  const vector = element === "float" ? new Float32Array(numbers) : new Int8Array(numbers);
  for (let at = 0; at < vector.length; at++) {
    if (element === "float" ? Number.isFinite(vector[at]) : vector[at] === numbers[at]) continue;
    const wanted = element === "float" ? "finite 32-bit floats" : "whole numbers from -128 to 127";
    throw illegalArgument(
      `${owner} must hold ${wanted}, but has [${numbers[at]}] at position ${at}`,
    );
  }
  return vector;
}

export function refuseZero(vector: Vector, owner: string): void {
  if (vector.some((value) => value !== 0)) return;
  throw illegalArgument(`${owner} is all zeros, so it has no direction and no cosine`, {
    hint: "Leave the vector out, or compare by Euclidean distance.",
  });
}
