import { illegalArgument } from "../../../errors";
import { isNumber, type Json, JsonObject, kindOf } from "../../../json";
import * as common from "../../../mapping/common-parameters";
import type { Field } from "../../../mapping/field";
import { defineFieldType, type FieldType, mappingError } from "../../../mapping/field-type";
import { kinds, modelParameter, optional, required } from "../../../parameters";
import { addVector, vectorField } from "../../../queries/vectors/vector-field";
import { conventions } from "../../../runtime";
import { refuseZero, toVector, type VectorShape } from "../../../vectors/vector-shape";
import {
  checkEngine,
  type Engine,
  engineKind,
  methodKind,
  spaceKind,
  SPACES,
  type SpaceType,
} from "./method";

const MAX_DIMENSION = 16_000;

export interface KnnVectorField extends Field {
  readonly knn: {
    readonly shape: VectorShape;
    readonly spaceType: SpaceType;
    /** Absent unless `index.knn` is true. */
    readonly engine: Engine | undefined;
  };
}

export const knnVector: FieldType = defineFieldType({
  help: "A list of numbers that places a document in space, for `knn` to find its neighbours.",
  parameters: {
    store: common.store,
    doc_values: optional(common.flag, "Whether scripts can read it."),
    model_id: modelParameter,
    dimension: required(kinds.integer, "How many numbers each vector has, or how many bits."),
    data_type: optional(
      kinds.choice("float", "byte", "binary"),
      "What each dimension holds. Bits are sent as signed bytes, eight to each.",
      "float",
    ),
    method: optional(methodKind, "How a real server approximates. Here every search is exact."),
    mode: optional(
      common.exactChoice("in_memory", "on_disk"),
      "Whether a real server favours speed or memory.",
    ),
    compression_level: optional(
      common.exactChoice("1x", "2x", "4x", "8x", "16x", "32x"),
      "How far a real server quantizes.",
    ),
    space_type: optional(
      spaceKind,
      "How vectors are compared. Default: `l2`, or `hamming` for bits.",
    ),
    engine: optional(engineKind, "The library that builds the index, as in `method`."),
    meta: common.meta,
  },

  build(values, base, context) {
    const { dimension, data_type: type, method, compression_level: compression } = values;
    const shape: VectorShape = { element: type === "binary" ? "bit" : type, dimensions: dimension };
    if (dimension < 1 || dimension > MAX_DIMENSION)
      throw mappingError(`[dimension] must be from 1 to ${MAX_DIMENSION}, but is [${dimension}]`);
    if (type === "binary" && dimension % 8 !== 0)
      throw mappingError("The [dimension] of a binary vector must be a multiple of 8");
    if (type !== "float" && (values.mode || compression))
      throw mappingError("[mode] and [compression_level] are only for vectors of floats");
    const ofIndex = context.setting("knn.space_type") ?? "l2";
    const usual = type === "binary" ? "hamming" : Object.hasOwn(SPACES, ofIndex) ? ofIndex : "l2";
    const spaceType =
      agreed("space_type", values.space_type, method?.space_type) ?? (usual as SpaceType);
    if ((spaceType === "hamming") !== (type === "binary"))
      throw mappingError(`Vectors of the type [${type}] cannot be compared by [${spaceType}]`);
    const engine =
      agreed("engine", values.engine, method?.engine) ??
      (compression === "4x" ? "lucene" : "faiss");
    const isBuilt = context.setting("knn") === "true";
    if (isBuilt) checkEngine(engine, spaceType, method, compression);
    else if (method) {
      throw mappingError("[method] needs the index setting [index.knn] to be true", {
        hint: 'Add "settings": {"index.knn": true} when you create the index.',
      });
    }
    const { derivesVectors } = conventions();
    if (engine === "nmslib" && derivesVectors)
      throw mappingError("New indices cannot use the [nmslib] engine", {
        hint: "Use `faiss` or `lucene`.",
      });
    const isRebuilt =
      isBuilt &&
      (context.setting("knn.derived_source.enabled") ?? String(derivesVectors)) === "true";
    const hasDocValues = values.doc_values ?? (!isBuilt || !derivesVectors);
    return {
      field: vectorField<Pick<KnnVectorField, "knn">>({ ...base, hasDocValues: true }, shape, {
        knn: { shape, spaceType, engine: isBuilt ? engine : undefined },
      }),
      write(value, draft) {
        const vector = toVector(numbersIn(value), shape, "The vector");
        if (isBuilt && spaceType === "cosinesimil") refuseZero(vector, "The vector");
        addVector(draft, base.name, vector, !isRebuilt);
      },
      printed: {
        doc_values: hasDocValues === derivesVectors ? hasDocValues : undefined,
        data_type: type === "float" ? undefined : derivesVectors ? type.toUpperCase() : type,
        method:
          method &&
          JsonObject.of({
            engine,
            space_type: spaceType,
            name: method.name,
            parameters: method.parameters ?? new JsonObject(),
          }),
      },
    };
  },
});

function agreed<T>(key: string, outer: T | undefined, inner: T | undefined): T | undefined {
  if (!outer || !inner || outer === inner) return outer ?? inner;
  throw mappingError(`[${key}] is [${outer}] on the field, but [${inner}] in its [method]`);
}

function numbersIn(value: Json): number[] {
  if (!Array.isArray(value)) return isNumber(value) ? [Number(value)] : [];
  return value.map((item) => {
    if (isNumber(item) || (typeof item === "string" && item.trim())) return Number(item);
    throw illegalArgument(`A vector is a list of numbers, but this has ${kindOf(item)}`);
  });
}
