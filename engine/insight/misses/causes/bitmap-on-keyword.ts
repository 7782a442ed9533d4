import { Bitmap, CorruptBitmap } from "../../../bitmap";
import { isAnalyzed } from "../../../mapping/field";
import { bitmapBytes } from "../../../queries/fields/bitmap-filter";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import type { Change } from "../evidence/report";
import { code } from "../evidence/wording";

/** A longer list would bury the query. */
const MAX_LISTED_VALUES = 200;

export function bitmapOnKeyword(failed: FailedClause): Suspicion | undefined {
  const { field, query } = failed;
  if (!isAnalyzed(field)) return;
  if (!failed.is("terms") || query.values.value_type !== "bitmap") return;
  const integers = failed.siblings(field).filter(({ type }) => type === "integer");
  return {
    type: "bitmap_on_keyword",
    remedies: [...integers.map(({ name }) => failed.searchInstead(name)), ...asList(failed)],
    confirm: () =>
      `A bitmap holds integers, and matches only in an \`integer\` field, but ${code(field.name)} is mapped as ${code(field.type)}.`,
  };
}

function asList(failed: FailedClause): Change[] {
  const { texts, source, body, query } = failed;
  if (texts.length === 0) return [];
  try {
    const bitmap = Bitmap.fromPortable(bitmapBytes(texts[0]));
    if (bitmap.size > MAX_LISTED_VALUES) return [];
    const list = source.set(body, query.field!, Array.from(bitmap.toArray(), String));
    return [{ label: "List its values instead", edits: [...list, ...failed.unset("value_type")] }];
  } catch (error) {
    if (error instanceof CorruptBitmap) return [];
    throw error;
  }
}
