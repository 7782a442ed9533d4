import type { FieldBase } from "../../mapping/field";
import { fitsPattern } from "../../patterns/name-pattern";
import { boolOf } from "../combine";
import { shardError } from "../failures";
import {
  ConstantScorePrimitive,
  DocSetPrimitive,
  MATCH_ALL,
  MatchNonePrimitive,
  type Primitive,
} from "../primitives";
import { NO_DOCS } from "../primitives/term-set";
import type { QueryContext } from "../query";
import { queriesOf } from "./field-queries";
import { findField, unmapped } from "./lookup";

/** The documents with a value in the field. A value that is only in `_source` does not count. */
export function hasValue(field: FieldBase, isNamedWhenStored: boolean = field.isStored): Primitive {
  const { name, isIndexed, hasDocValues } = field;
  if (!isIndexed && !hasDocValues && !isNamedWhenStored) {
    return new MatchNonePrimitive(`[${name}] is not indexed`);
  }
  return new DocSetPrimitive({
    key: () => `exists${JSON.stringify(name)}`,
    describe: () => `FieldExistsQuery [field=${name}]`,
    find: (shard) => (shard.terms(name) ?? shard.numbers(name))?.docsWithField() ?? NO_DOCS,
    tester(shard) {
      const [terms, ranges] = [shard.terms(name), shard.numbers(name)?.ranges];
      return (doc) => (ranges ? ranges.start(doc) < ranges.end(doc) : (terms?.has(doc) ?? false));
    },
  });
}

/** `name` may be a field, an object, or a pattern with `*`. */
export function exists(name: string, context: QueryContext): Primitive {
  if (name === "_seq_no" || name === "_version") return new ConstantScorePrimitive(MATCH_ALL);
  if (fitsPattern(name, "_source")) {
    throw shardError(`[exists] cannot look at [${name}], which takes in the [_source] field`);
  }
  const { mapping } = context.index;
  // A runtime field's name may pass through an object that is not mapped.
  const pattern = !name.includes("*") && !mapping.field(name) ? `${name}.*` : name;
  const names = pattern.includes("*") ? mapping.fieldNames(pattern) : [name];
  const each = names
    .flatMap((one) => findField(one, context) ?? [])
    .map((field) => queriesOf(field).exists());
  if (each.length === 0) return unmapped(name);
  return new ConstantScorePrimitive(each.length === 1 ? each[0] : boolOf("should", each));
}
