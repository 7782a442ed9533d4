// What the types that keep their values in `shard.numbers(name)` share.
import { badRequest, Fault } from "../errors";
import type { Json } from "../json";
import type { Field, FieldBase, Numeric } from "../mapping/field";
import type { DocValues } from "../mapping/values/doc-values";
import type { NumberOrder } from "../mapping/values/number-order";
import { numericValues } from "../queries/fields/doc-values";
import type { Distances } from "../queries/fields/field-queries";
import type { Primitive } from "../queries/primitives";
import { FieldSetPrimitive, NO_DOCS } from "../queries/primitives/term-set";
import type { QueryContext } from "../queries/query";
import type { Shard } from "../store";

/** Writes a value as an explanation shows it. */
type Spelling = (value: Numeric) => string;

export function numbersOf(shard: Shard, { name }: FieldBase, doc: number): Numeric[] {
  return shard.numbers(name)?.valuesOf(doc) ?? [];
}

export function columnValues(
  base: FieldBase,
  order: NumberOrder,
): Pick<DocValues, "holds" | "order" | "isColumn" | "of"> {
  return {
    holds: "numbers",
    order,
    isColumn: true,
    of: ({ store }, doc) => numbersOf(store, base, doc),
  };
}

export function distancesFrom(
  centre: number,
  field: Field,
  context: QueryContext,
): Distances["of"] {
  const valuesOf = numericValues(field, context);
  return (doc) => valuesOf(doc).map((value) => Math.abs(value - centre));
}

export function requiredOrigin(origin: Json | undefined): Json {
  if (origin !== undefined) return origin;
  throw badRequest(Fault.unreadable, "A decay needs an [origin]");
}

/** Both ends are inclusive. */
export function numberRange(
  field: FieldBase,
  lowest: Numeric,
  highest: Numeric,
  spelt: Spelling = String,
): Primitive {
  return new FieldSetPrimitive(field, {
    key: () => `between(${JSON.stringify(field.name)},${lowest},${highest})`,
    describe: () => `${field.name}:[${spelt(lowest)} TO ${spelt(highest)}]`,
    find: (shard) => shard.numbers(field.name)?.docsInRange(lowest, highest) ?? NO_DOCS,
    among: (shard, docs) =>
      shard.numbers(field.name)?.selectInRange(docs, lowest, highest) ?? NO_DOCS,
  });
}

export function numberSet(
  field: FieldBase,
  values: readonly Numeric[],
  spelt: Spelling,
): Primitive {
  const sorted = (): Numeric[] => [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));
  return new FieldSetPrimitive(field, {
    key: () => `among(${JSON.stringify(field.name)},${values.join()})`,
    describe: () =>
      `${field.name}:{${sorted()
        .map((value) => spelt(value))
        .join(" ")}}`,
    find: (shard) => shard.numbers(field.name)?.docsWithAny(values) ?? NO_DOCS,
  });
}
