import { illegalArgument } from "../../errors";
import { jsonFloat } from "../../json";
import type { Field, FieldBase } from "../../mapping/field";
import type { MappedDraft } from "../../mapping/mapped-draft";
import type { VectorValues } from "../../script";
import type { Shard, Vector } from "../../store";
import { cutVectors } from "../../vectors/cut-source";
import { measure, squareOf } from "../../vectors/measure";
import { refuseZero, toVector, type VectorShape } from "../../vectors/vector-shape";
import { withQueries } from "../fields/field-queries";
import { DocSetPrimitive } from "../primitives";
import { NO_DOCS } from "../primitives/term-set";

/** What every server's dense vector fields have in common. `own` holds the rest. */
export function vectorField<Own extends object>(
  base: FieldBase,
  shape: VectorShape,
  own: Own,
): Field & Own {
  const { name, type } = base;
  const field: Field & Own = {
    ...base,
    isOneValue: () => true,
    fetcher(format) {
      if (format === undefined) return (found) => found.flat();
      throw illegalArgument(`[${name}] is a [${type}] field, which takes no [format]`);
    },
    stored: (value) => value,
    indexed(shard, doc) {
      const vector = vectorOf(shard, name, doc);
      return vector ? [`[${vectorJson(vector).join(", ")}]`] : [];
    },
    vectors: (shard) => scriptValues(shard, name, shape),
    ...own,
  };
  withQueries(field, {
    hint: "Search it with `knn`.",
    exists: () =>
      new DocSetPrimitive({
        key: () => `vectors${JSON.stringify(name)}`,
        describe: () => `FieldExistsQuery [field=${name}]`,
        find: (shard) => shard.vectors(name)?.docsWithField() ?? NO_DOCS,
      }),
  });
  return field;
}

/** With `keepsSpelling`, `_source` gives the numbers as they were sent, and not as floats. */
export function addVector(
  draft: MappedDraft,
  name: string,
  vector: Vector,
  keepsSpelling: boolean,
): void {
  if (draft.vectorFields?.has(name)) {
    throw illegalArgument(`A document can have only one vector in [${name}]`, {
      hint: "To give it several, put the field inside a `nested` one.",
    });
  }
  (draft.vectorFields ??= new Map()).set(name, { vector, square: squareOf(vector) });
  draft.cutSource = (source, drafts) => cutVectors(source, drafts, keepsSpelling);
}

export function vectorOf(shard: Shard, name: string, doc: number): Vector | undefined {
  const column = shard.vectors(name);
  const row = column?.rowOf(doc) ?? -1;
  return row < 0 ? undefined : column!.vector(row);
}

export function vectorJson(vector: Vector): unknown[] {
  return vector instanceof Float32Array ? Array.from(vector, jsonFloat) : [...vector];
}

function scriptValues(shard: Shard, name: string, shape: VectorShape): VectorValues {
  return {
    element: shape.element,
    of: (doc) => vectorOf(shard, name, doc),
    comparer(metric, numbers) {
      const query = toVector(numbers, shape, "The query vector");
      if (metric === "cosine") refuseZero(query, "The query vector");
      const column = shard.vectors(name)!;
      return (doc) => measure(column, metric, query, Uint32Array.of(column.rowOf(doc)))[0];
    },
  };
}
