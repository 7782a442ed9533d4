import { illegalArgument } from "../../../errors";
import { isNumber, type Json } from "../../../json";
import type { QueryContext } from "../../../queries";
import { docValues } from "../../../queries/fields/doc-values";
import { findField } from "../../../queries/fields/lookup";
import type { ScoreFunction } from "../../../queries/functions/score-function";
import { matched } from "../../../queries/primitives";
import { explainVector, vectorScores } from "../../../queries/vectors/nearest";
import type { ScriptSpec } from "../../../script";
import type { Space } from "../../../vectors/spaces";
import { refuseZero, toVector } from "../../../vectors/vector-shape";
import { asKnnVector } from "./knn-query";
import { SPACES, type SpaceType } from "./method";

/** For bytes the real server forgets to halve it. */
const UNHALVED_COSINE: Space = {
  ...SPACES.cosinesimil,
  formula: () => "1 + similarity",
  score: (cosine) => Math.fround(1 + cosine),
};

/** The one script of the `knn` language: an exact score by any space type. */
export function knnScore({ source, params }: ScriptSpec, context: QueryContext): ScoreFunction {
  if (source !== "knn_score") {
    throw illegalArgument(
      `The [knn] language has only the script [knn_score], and not [${source}]`,
    );
  }
  const [name, spaceType, value] = ["field", "space_type", "query_value"].map((key) => {
    if (params.get(key) != null) return params.get(key)!;
    throw illegalArgument(`[knn_score] needs [${key}] in its [params]`);
  });
  const description = `knn_score of [${name}] by [${spaceType}] from [${String(value)}]`;
  if (spaceType === "hammingbit")
    return { description, ...differingBits(String(name), value, context) };
  if (!Object.hasOwn(SPACES, String(spaceType)))
    throw illegalArgument(
      `[space_type] must be one of [${Object.keys(SPACES).join(", ")}, hammingbit]`,
    );
  const field = asKnnVector(String(name), findField(String(name), context));
  const { shape } = field.knn;
  if ((spaceType === "hamming") !== (shape.element === "bit"))
    throw illegalArgument(`The vectors of [${name}] cannot be compared by [${spaceType}]`);
  if (!Array.isArray(value) || !value.every(isNumber))
    throw illegalArgument("[query_value] must be a list of numbers");
  const query = toVector(value.map(Number), shape, "[query_value]");
  if (spaceType === "cosinesimil") refuseZero(query, "[query_value]");
  const cosine = shape.element === "byte" ? UNHALVED_COSINE : SPACES.cosinesimil;
  const space = spaceType === "cosinesimil" ? cosine : SPACES[spaceType as SpaceType];
  // A document of zeros counts as lying at a right angle.
  const comparison = {
    field,
    query,
    space: { ...space, score: (measured: number) => space.score(measured || 0) },
  };
  const { shard } = context.view;
  const values = (docs: Uint32Array): Float32Array => vectorScores(shard, comparison, docs);
  return {
    description,
    values,
    value: (doc) => values(Uint32Array.of(doc))[0],
    explain: (doc) => ({ ...explainVector(shard, comparison, doc), isMatch: true }),
  };
}

/** Compares the bits of a `long`, or of the bytes in a `binary` field. */
function differingBits(
  name: string,
  value: Json,
  context: QueryContext,
): Pick<ScoreFunction, "value" | "explain"> {
  const field = findField(name, context);
  if (field?.type !== "long" && field?.type !== "binary")
    throw illegalArgument(
      `[hammingbit] needs a [long] or [binary] field, and [${name}] is neither`,
    );
  const bitsOf = (given: unknown): bigint => {
    const text = String(given);
    if (field.type === "long" && /^-?\d+$/.test(text)) return BigInt.asUintN(64, BigInt(text));
    if (
      field.type === "long" ||
      !/^([A-Za-z\d+/]{4})*[A-Za-z\d+/]{2}(==|[A-Za-z\d+/]=|[A-Za-z\d+/]{2})$/.test(text)
    )
      throw illegalArgument(`[query_value] does not suit the [${field.type}] field [${name}]`);
    return [...atob(text)].reduce((bits, byte) => (bits << 8n) | BigInt(byte.charCodeAt(0)), 0n);
  };
  const [query, held] = [bitsOf(value), docValues(field, context)];
  const distance = (doc: number): number => {
    const [own] = held.values(doc);
    return own === undefined
      ? Infinity
      : (bitsOf(own) ^ query).toString(2).replaceAll("0", "").length;
  };
  const { score, formula, label } = SPACES.hamming;
  return {
    value: (doc) => score(distance(doc)),
    explain: (doc) =>
      matched(score(distance(doc)), `vector score of [${name}], computed as ${formula(0)} from:`, [
        matched(distance(doc), label),
      ]),
  };
}
