import { Bitmap, CorruptBitmap, decodeBase64 } from "../../bitmap";
import { illegalArgument } from "../../errors";
import type { Field, FieldBase } from "../../mapping/field";
import type { Shard } from "../../store";
import type { Primitive } from "../primitives";
import { FieldSetPrimitive, NO_DOCS } from "../primitives/term-set";
import { queriesOf } from "./field-queries";
import { checkSearchable } from "./lookup";

/** A few bytes of runs can stand for billions of values, which must not be listed. */
const MAX_LISTED_VALUES = 2 ** 22;

export function bitmapBytes(base64: string): Uint8Array {
  const bytes = decodeBase64(base64);
  if (bytes) return bytes;
  throw illegalArgument("The bitmap is not valid base64");
}

/** The documents with a value in a Roaring bitmap, given in the portable format as base64. */
export function bitmapFilter(field: Field, base64: string): Primitive {
  const { bitmap } = queriesOf(field);
  if (bitmap) return bitmap(base64);
  throw illegalArgument(
    `A bitmap needs an [integer] field, but [${field.name}] is [${field.type}]`,
  );
}

/** For a field whose numbers are all 32-bit integers. */
export function integersInBitmap(field: FieldBase, base64: string): Primitive {
  checkSearchable(field);
  const bytes = bitmapBytes(base64);
  const bitmap = readBitmap(bytes);
  const listed = bitmap.size <= MAX_LISTED_VALUES ? bitmap.toArray() : undefined;
  const find = (shard: Shard): Uint32Array => {
    const column = shard.numbers(field.name);
    if (!column) return NO_DOCS;
    if (listed) return column.docsWithAny(listed);
    const { values } = column;
    const present = Bitmap.from(values.subarray(0, column.ranges.total));
    return column.docsWithAny(present.and(readBitmap(bytes)).toArray());
  };
  return new FieldSetPrimitive(field, {
    key: () => `bitmap(${JSON.stringify(field.name)},${base64})`,
    describe: () => `BitmapIndexQuery(field=${field.name})`,
    find,
  });
}

function readBitmap(bytes: Uint8Array): Bitmap {
  try {
    if (bytes.length === 0) throw new CorruptBitmap("it has no bytes");
    return Bitmap.fromPortable(bytes);
  } catch (error) {
    if (!(error instanceof CorruptBitmap)) throw error;
    throw illegalArgument(`The bitmap cannot be read: ${error.message}`, {
      hint: "Serialize a 32-bit Roaring bitmap in the portable format, then encode it as base64.",
    });
  }
}
