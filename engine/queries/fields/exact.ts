import type { JsonScalar } from "../../json";
import type { Field } from "../../mapping/field";
import { boolOf } from "../combine";
import { shardError } from "../failures";
import { ConstantScorePrimitive, DocSetPrimitive, Primitive } from "../primitives";
import type { QueryContext } from "../query";
import { queriesOf } from "./field-queries";
import { checkSearchable } from "./lookup";
import { stringQuery } from "./patterns";

/** The documents with this value. Only an indexed term is scored by how rare it is. */
export function equalTo(field: Field, value: JsonScalar, context: QueryContext): Primitive {
  const { term, hint } = queriesOf(field);
  if (!term) {
    throw shardError(`The [${field.type}] field [${field.name}] cannot be searched for a value`, {
      hint,
    });
  }
  checkSearchable(field);
  return term(value, context);
}

export function equalIgnoringCase(
  field: Field,
  value: JsonScalar,
  context: QueryContext,
): Primitive {
  return stringQuery(field, "termIgnoringCase", "case_insensitive")(value, context);
}

/** The documents with any of the values, all scoring alike. */
export function anyOf(
  field: Field,
  values: readonly JsonScalar[],
  context: QueryContext,
): Primitive {
  const { terms } = queriesOf(field);
  if (!terms) return anyAlike(values.map((value) => equalTo(field, value, context)));
  checkSearchable(field);
  return terms(values, context);
}

export function anyAlike(primitives: readonly Primitive[]): Primitive {
  return new ConstantScorePrimitive(boolOf("should", primitives));
}

/** Nested documents have their root's id. */
export function withIds(ids: readonly string[]): Primitive {
  if (ids.includes("")) throw shardError("An id cannot be empty");
  const distinct = [...new Set(ids)].sort();
  return new DocSetPrimitive({
    key: () => `ids${JSON.stringify(distinct)}`,
    describe: () => `_id:(${distinct.join(" ")})`,
    cost: () => distinct.length,
    find(shard) {
      const docs: number[] = [];
      for (const root of distinct.map((id) => shard.find(id)).filter((doc) => doc >= 0)) {
        for (let doc = shard.blockStart(root); doc <= root; doc++) docs.push(doc);
      }
      return Uint32Array.from(docs).sort();
    },
  });
}
