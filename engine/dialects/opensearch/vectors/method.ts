import { Fault } from "../../../errors";
import { type Json, JsonObject } from "../../../json";
import { mappingError } from "../../../mapping/field-type";
import { kinds, optional, required, type ValueKind } from "../../../parameters";
import * as spaces from "../../../vectors/spaces";

export const SPACES = {
  l2: spaces.EUCLIDEAN,
  cosinesimil: spaces.COSINE,
  innerproduct: spaces.INNER_PRODUCT,
  l1: spaces.MANHATTAN,
  linf: spaces.CHEBYSHEV,
  hamming: spaces.HAMMING,
};

export type SpaceType = keyof typeof SPACES;
export type Engine = "faiss" | "lucene" | "nmslib";

export const spaceKind: ValueKind<SpaceType> = kinds.choice(
  ...(Object.keys(SPACES) as SpaceType[]),
);
export const engineKind: ValueKind<Engine> = kinds.choice("faiss", "lucene", "nmslib");

/** What each engine takes: its space types, parameters of `hnsw`, encoders and compression levels. */
const TAKES: Readonly<Record<Engine, string>> = {
  lucene: "l2 cosinesimil innerproduct hamming m ef_construction encoder sq 1x 4x",
  faiss:
    "l2 cosinesimil innerproduct hamming m ef_construction ef_search encoder flat sq binary 1x 2x 8x 16x 32x",
  nmslib: "l2 cosinesimil innerproduct l1 linf m ef_construction 1x",
};

const count = kinds.refine(kinds.integer, (value, { key, place }) => {
  if (value > 0) return value;
  throw mappingError(`[${key}] must be at least 1`, { place });
});

const encoder = kinds.refine(
  kinds.objectOf({
    name: required(kinds.string, "`sq`, or for `faiss` also `flat` or `binary`."),
    parameters: optional(kinds.object, "The encoder's own settings."),
  }),
  ({ name, parameters = new JsonObject() }) => JsonObject.of({ name, parameters }),
);

export interface Method {
  readonly name: string;
  readonly engine?: Engine;
  readonly space_type?: SpaceType;
  readonly parameters?: JsonObject;
}

export const methodKind: ValueKind<Method> = kinds.objectOf(
  {
    name: required(kinds.string, "The algorithm: `hnsw`."),
    engine: optional(engineKind, "The library that builds the index. Default: `faiss`."),
    space_type: optional(spaceKind, "How vectors are compared."),
    parameters: optional(
      kinds.refine(
        kinds.objectOf({
          ef_search: optional(count, "How many candidates a search weighs."),
          ef_construction: optional(count, "How many candidates each insertion weighs."),
          m: optional(count, "How many neighbours each vector has in the graph."),
          encoder: optional(encoder, "How vectors are quantized."),
        }),
        JsonObject.of,
      ),
      "Trades speed and memory against recall.",
    ),
  },
  { errorType: Fault.badMapping },
);

/** Refuses what the engine cannot build. */
export function checkEngine(
  engine: Engine,
  space: SpaceType,
  method: Method | undefined,
  compression: string | undefined,
): void {
  if (method && method.name !== "hnsw") {
    const isTrained = method.name === "ivf" && engine === "faiss";
    throw mappingError(
      `The method [${method.name}] ${isTrained ? "must be trained first" : "does not exist"}`,
      {
        hint: "Use `hnsw`.",
      },
    );
  }
  const parameters = method?.parameters ?? new JsonObject();
  const encoding = (parameters.get("encoder") as JsonObject | undefined)?.get("name");
  const asked: (Json | undefined)[] = [space, ...parameters.keys(), encoding, compression];
  const stray = asked.find((each) => each && !TAKES[engine].split(" ").includes(String(each)));
  if (stray) throw mappingError(`The [${engine}] engine cannot be given [${stray}]`);
}
