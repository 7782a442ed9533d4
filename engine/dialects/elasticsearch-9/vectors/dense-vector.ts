import { Fault, illegalArgument, parsingError } from "../../../errors";
import { isNumber, type Json, JsonObject, kindOf } from "../../../json";
import * as common from "../../../mapping/common-parameters";
import type { Field } from "../../../mapping/field";
import { defineFieldType, type FieldType, mappingError } from "../../../mapping/field-type";
import { optional, type ValueKind } from "../../../parameters";
import {
  addVector,
  vectorField,
  vectorJson,
  vectorOf,
} from "../../../queries/vectors/vector-field";
import type { Vector } from "../../../store";
import { squareOf, UNIT_TOLERANCE } from "../../../vectors/measure";
import * as spaces from "../../../vectors/spaces";
import { refuseZero, toVector, type VectorShape } from "../../../vectors/vector-shape";
import { indexOptionsFor, indexOptionsKind, mayBecome } from "./index-options";

const MAX_DIMS = 4096;

type Similarity = "l2_norm" | "cosine" | "dot_product" | "max_inner_product";

export interface DenseVectorField extends Field {
  readonly dense: {
    readonly shape: VectorShape;
    readonly similarity: Similarity;
    readonly space: spaces.Space;
    readonly indexOptions: JsonObject | undefined;
  };
}

const wholeNumber: ValueKind<number> = {
  shape: { kind: "number" },
  read(value, { key, place }) {
    if (typeof value === "number" && Number.isInteger(value)) return value;
    throw mappingError(`[${key}] must be a whole number`, { place });
  },
};

export const denseVector: FieldType = defineFieldType({
  help: "A list of numbers that places a document in space, for `knn` to find its neighbours.",
  parameters: {
    element_type: optional(
      common.exactChoice("float", "bfloat16", "byte", "bit"),
      "What each dimension holds. Bits are sent as signed bytes, eight to each.",
      "float",
    ),
    dims: optional(wholeNumber, "How many dimensions. Default: as many as the first vector has."),
    index: optional(common.flag, "Whether `knn` can search it. Scripts always can. Default: true."),
    similarity: optional(
      common.exactChoice<Similarity>("l2_norm", "cosine", "dot_product", "max_inner_product"),
      "How vectors are compared. Default: `cosine`, or `l2_norm` for bits.",
    ),
    index_options: optional(
      indexOptionsKind,
      "How a real server approximates and quantizes. Here every search is exact.",
    ),
    meta: common.meta,
  },
  mayChange: (key, was, is) =>
    key === "index_options"
      ? !(was instanceof JsonObject) || mayBecome(was, is as JsonObject | undefined)
      : key === "dims" && was === undefined,

  build(values, base, context) {
    const { element_type: type, dims, index = true } = values;
    const element = type === "bfloat16" ? "float" : type;
    const similarity = values.similarity ?? (element === "bit" ? "l2_norm" : "cosine");
    const unit = element === "bit" ? 8 : 1;
    if (dims !== undefined && (dims < unit || dims > MAX_DIMS * unit || dims % unit !== 0)) {
      const steps = unit > 1 ? `, in steps of ${unit}` : "";
      throw mappingError(
        `[dims] must be from ${unit} to ${MAX_DIMS * unit}${steps}, but is [${dims}]`,
      );
    }
    if (!index && (values.similarity || values.index_options))
      throw mappingError("[similarity] and [index_options] need [index] to be true");
    if (element === "bit" && similarity !== "l2_norm")
      throw mappingError("Vectors of bits can be compared only by [l2_norm]");
    const indexOptions = index
      ? indexOptionsFor(values.index_options, element === "float", dims)
      : undefined;
    const shape: VectorShape = { element, dimensions: dims ?? 0 };
    const isRebuilt = context.setting("mapping.exclude_source_vectors") !== "false";
    const field: DenseVectorField = vectorField({ ...base, isIndexed: index }, shape, {
      dense: { shape, similarity, space: spaceOf(similarity, shape), indexOptions },
      inSource: isRebuilt ? "ifAsked" : "unlessRefused",
      wholeValues(shard, doc) {
        const vector = vectorOf(shard, base.name, doc);
        return vector ? [vectorJson(vector)] : [];
      },
    } satisfies Partial<DenseVectorField>);
    return {
      field,
      completedBy:
        dims === undefined
          ? (value) => JsonObject.of({ dims: numbersIn(value, shape).length * unit })
          : undefined,
      write(value, draft) {
        const vector = checkedVector(field, numbersIn(value, shape), "The vector");
        if (type === "bfloat16") roundToBfloat16(vector as Float32Array);
        addVector(draft, base.name, vector, !isRebuilt);
      },
      blames: (cause) => cause.fault === Fault.malformed,
      printed: {
        index,
        similarity: index ? similarity : undefined,
        index_options: indexOptions,
      },
    };
  },
});

function spaceOf(similarity: Similarity, { element, dimensions }: VectorShape): spaces.Space {
  if (element === "bit") return spaces.sharedBits(dimensions);
  if (similarity === "l2_norm") return spaces.EUCLIDEAN;
  if (similarity === "max_inner_product") return spaces.INNER_PRODUCT;
  if (similarity === "cosine") return element === "float" ? spaces.SCALED_COSINE : spaces.COSINE;
  return element === "float" ? spaces.UNIT_DOT_PRODUCT : spaces.byteDotProduct(dimensions);
}

/** Refuses a vector that the field's similarity cannot compare. */
export function checkedVector(
  { dense: { shape, similarity }, isIndexed }: DenseVectorField,
  numbers: ArrayLike<number>,
  owner: string,
): Vector {
  const vector = toVector(numbers, shape, owner);
  const square = squareOf(vector);
  if (!Number.isFinite(square)) throw illegalArgument(`${owner} is too long for a 32-bit float`);
  if (isIndexed && similarity === "cosine")
    refuseZero(square === 0 ? vector.fill(0) : vector, owner);
  if (
    similarity === "dot_product" &&
    shape.element === "float" &&
    Math.abs(square - 1) > UNIT_TOLERANCE
  ) {
    throw illegalArgument(`${owner} must have the length 1 for [dot_product]`, {
      hint: "Divide it by its length, or use `cosine` or `max_inner_product`.",
    });
  }
  return vector;
}

function numbersIn(value: Json, shape: VectorShape): ArrayLike<number> {
  if (typeof value === "string") return decodeVector(value, shape);
  if (value instanceof JsonObject) throw illegalArgument("A vector is a list of numbers");
  const stray = Array.isArray(value) ? value.find((item) => !isNumber(item)) : value;
  if (stray === undefined) return (value as Json[]).map(Number);
  throw parsingError(`A vector is a list of numbers, but this has ${kindOf(stray)}`);
}

/** Bytes in hexadecimal, or in base64 the bytes or big-endian floats. */
export function decodeVector(
  text: string,
  { element, dimensions }: VectorShape,
): ArrayLike<number> {
  const count = element === "bit" ? dimensions / 8 : dimensions;
  const isHex = /^([\da-f]{2})+$/i.test(text) && (text.length === 2 * count || count === 0);
  if (isHex && element !== "float")
    return Int8Array.from(text.match(/../g)!, (pair) => parseInt(pair, 16));
  if (!/^[A-Za-z\d+/]+={0,2}$/.test(text) || text.length % 4 !== 0)
    throw parsingError("A vector in a string must be base64, or bytes in hexadecimal");
  const bytes = Int8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  if (element !== "float") return bytes;
  const size = bytes.length === 2 * count ? 2 : 4;
  if (count === 0 ? bytes.length % 4 !== 0 : bytes.length !== size * count)
    throw parsingError(`The base64 vector has ${bytes.length} bytes, but needs ${4 * count}`);
  const view = new DataView(bytes.buffer);
  const bits = Uint32Array.from({ length: bytes.length / size }, (_, at) =>
    size === 4 ? view.getUint32(4 * at) : view.getUint16(2 * at) << 16,
  );
  return new Float32Array(bits.buffer);
}

/** To the nearest, and to even in a tie. */
function roundToBfloat16(vector: Float32Array): void {
  const bits = new Uint32Array(vector.buffer);
  bits.forEach((word, at) => (bits[at] = (word + 0x7fff + ((word >>> 16) & 1)) & 0xffff0000));
}
