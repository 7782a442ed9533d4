import { EngineError, Fault, unsupported } from "../../errors";
import { conventions } from "../../runtime";
import type { ScriptInput, VectorValues } from "../core/script";
import { meter } from "../core/meter";
import { badCast, invalid, ScriptError } from "../core/script-error";
import { asDouble, asInstance } from "../values/casts";
import { Float, Instance, Int, JavaArray, type Value } from "../values/value";
import type { Callable, Methods } from "./members";

type Metric = Parameters<VectorValues["comparer"]>[0];

/** `doc['name']` of a vector field. */
export class DocVector extends Instance {
  readonly classes: readonly string[] = conventions().namesVectorFields
    ? ["DenseVectorDocValues", "VectorDocValues"]
    : ["KnnVectorDocValues", "VectorDocValues"];

  constructor(
    readonly name: string,
    readonly values: VectorValues,
    readonly doc: number,
    readonly measured: ScriptInput["measured"],
  ) {
    super();
  }

  get isEmpty(): boolean {
    return this.values.of(this.doc) === undefined;
  }

  /** Throws if the document has none. */
  vector(): ArrayLike<number> {
    const vector = this.values.of(this.doc);
    if (vector) return vector;
    const hint = `Check first, with \`doc['${this.name}'].size() == 0\`, or filter by \`exists\`.`;
    throw new ScriptError(
      Fault.badState,
      `A document has no vector in [${this.name}]`,
      undefined,
      hint,
    );
  }

  toArray(): JavaArray {
    meter.grow(this.vector().length);
    return new JavaArray(
      "float",
      Array.from(this.vector(), (value) => new Float(value)),
    );
  }
}

export const VECTOR_METHODS: Record<string, Methods<DocVector>> = {
  VectorDocValues: {
    "size/0": (self) => new Int(self.isEmpty ? 0 : 1),
    "isEmpty/0": (self) => self.isEmpty,
  },
  DenseVectorDocValues: {
    "getVectorValue/0": (self) => self.toArray(),
    "getMagnitude/0": (self) =>
      new Float(
        Math.sqrt(Array.from(self.vector()).reduce((sum, value) => sum + value * value, 0)),
      ),
  },
  KnnVectorDocValues: { "getValue/0": (self) => self.toArray() },
};

/** They take a field's name, and only a scoring script has them. */
const BY_NAME: Readonly<Record<string, Metric>> = {
  "cosineSimilarity/2": "cosine",
  "dotProduct/2": "dot",
  "l1norm/2": "l1",
  "l2norm/2": "squares",
  "hamming/2": "hamming",
};

/** They take `doc['name']`. The third argument is the query's length, which changes nothing. */
const BY_VALUES: Readonly<Record<string, Metric>> = {
  "cosineSimilarity/2": "cosine",
  "cosineSimilarity/3": "cosine",
  "innerProduct/2": "dot",
  "l1Norm/2": "l1",
  "l2Squared/2": "squares",
  "lInfNorm/2": "linf",
  "hamming/2": "hamming",
};

export interface VectorFunction {
  /** Whether the script gives a field's name, to be looked up in `doc` before the call. */
  readonly takesName: boolean;
  readonly returns: "double" | "float";
  readonly call: Callable;
}

/** Made anew for each place that calls it, as it keeps its query. */
export function findVectorFunction(
  signature: string,
  isScoring: boolean,
): VectorFunction | undefined {
  const takesName = conventions().namesVectorFields;
  const metric = takesName ? isScoring && BY_NAME[signature] : BY_VALUES[signature];
  if (!metric) return undefined;
  let bound: { list: Value; values: VectorValues; compare(doc: number): number } | undefined;
  const symbol = metric === "cosine" || metric === "dot" ? "similarity" : "distance";
  const call: Callable = (list, field) => {
    const held = asInstance(field, DocVector, "a vector field");
    const { values, doc } = held;
    held.vector();
    if (bound?.values !== values || bound.list !== list) {
      bound = { list, values, compare: comparer(values, metric, list, takesName) };
    }
    // A document of zeros has no cosine.
    const measured = bound.compare(doc);
    const result = !takesName
      ? measured || 0
      : metric === "squares"
        ? Math.sqrt(measured)
        : measured;
    held.measured?.(`${symbol}, ${signature.split("/")[0]} of [${held.name}]`, result);
    return takesName ? result : new Float(result);
  };
  return { takesName, returns: takesName ? "double" : "float", call };
}

function comparer(
  values: VectorValues,
  metric: Metric,
  list: Value,
  takesName: boolean,
): (doc: number) => number {
  const { element } = values;
  if (takesName && typeof list === "string") throw unsupported("an encoded vector in a script");
  if (!Array.isArray(list)) throw badCast("A query vector must be a list of numbers");
  if (element === "bit" && takesName && metric === "dot")
    throw unsupported("[dotProduct] of bit vectors");
  if (element === "bit" && takesName && (metric === "l1" || metric === "squares"))
    metric = "hamming";
  const fits =
    metric === "hamming"
      ? element === "bit" || (takesName && element === "byte")
      : element !== "bit";
  if (!fits) throw invalid(`This function cannot compare vectors of [${element}] elements`);
  try {
    return values.comparer(metric, list.map(asDouble));
  } catch (error) {
    throw error instanceof EngineError
      ? invalid(error.message, undefined, error.details.hint)
      : error;
  }
}
