import { doubleToString, floatToString } from "../json";
import type { DateField, NumberField, Numeric } from "../mapping/field";
import type { NumberColumn, Shard } from "../store";
import type { Primitive } from "../queries/primitives";
import { FieldSetPrimitive, NO_DOCS } from "../queries/primitives/term-set";

type NumericField = NumberField | DateField;

function spelt(field: NumericField, value: Numeric): string {
  if (field.kind === "date" || field.isInteger || typeof value === "bigint") return String(value);
  return field.type.endsWith("float") ? floatToString(value) : doubleToString(value);
}

/** A test of whether any of a document's values is accepted, by its index in the column. */
export function anyValue(
  shard: Shard,
  field: string,
  accepts: (column: NumberColumn, at: number) => boolean,
  stride: number = 1,
): (doc: number) => boolean {
  const column = shard.numbers(field);
  if (!column) return () => false;
  return (doc) => {
    for (let at = column.ranges.start(doc), end = column.ranges.end(doc); at < end; at += stride) {
      if (accepts(column, at)) return true;
    }
    return false;
  };
}

/** Both ends are inclusive. */
export function numberRange(field: NumericField, lowest: Numeric, highest: Numeric): Primitive {
  return new FieldSetPrimitive(field, {
    key: () => `between(${JSON.stringify(field.name)},${lowest},${highest})`,
    describe: () => `${field.name}:[${spelt(field, lowest)} TO ${spelt(field, highest)}]`,
    find: (shard) => shard.numbers(field.name)?.docsInRange(lowest, highest) ?? NO_DOCS,
    among: (shard, docs) =>
      shard.numbers(field.name)?.selectInRange(docs, lowest, highest) ?? NO_DOCS,
  });
}

export function numberSet(field: NumberField, values: readonly Numeric[]): Primitive {
  const sorted = (): Numeric[] => [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));
  return new FieldSetPrimitive(field, {
    key: () => `among(${JSON.stringify(field.name)},${values.join()})`,
    describe: () =>
      `${field.name}:{${sorted()
        .map((value) => spelt(field, value))
        .join(" ")}}`,
    find: (shard) => shard.numbers(field.name)?.docsWithAny(values) ?? NO_DOCS,
  });
}
