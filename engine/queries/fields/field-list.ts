import { badRequest, Fault, illegalArgument } from "../../errors";
import type { Field } from "../../mapping/field";
import { kinds, type ValueKind } from "../../parameters";
import { MAX_CLAUSES } from "../clause-limit";
import { placing } from "../failures";
import type { QueryContext } from "../query";
import { queriesOf } from "./field-queries";
import { findField } from "./lookup";

/** Names, or patterns with `*`, and their boosts. */
export type FieldPatterns = ReadonlyMap<string, number>;

export interface BoostedField {
  readonly field: Field;
  readonly boost: number;
}

/** Reads entries such as `title^3`. With `keepsBoosts`, a bare repeat does not undo a boost. */
function parseFieldPatterns(entries: readonly string[], keepsBoosts: boolean): FieldPatterns {
  const patterns = new Map<string, number>();
  for (const entry of entries) {
    const caret = entry.indexOf("^");
    if (caret < 0 && keepsBoosts && patterns.has(entry)) continue;
    const boost = caret < 0 ? "1" : entry.slice(caret + 1);
    if (boost.trim() === "" || !Number.isFinite(Number(boost))) {
      throw badRequest(Fault.notANumber, `The boost in [${entry}] is not a number`);
    }
    if (Number(boost) < 0) throw illegalArgument(`The boost in [${entry}] must not be negative`);
    patterns.set(caret < 0 ? entry : entry.slice(0, caret), Math.fround(Number(boost)));
  }
  return patterns;
}

export function fieldPatternsKind(
  list: ValueKind<string[]>,
  keepsBoosts: boolean,
): ValueKind<FieldPatterns> {
  return kinds.refine(list, (entries, { place }) =>
    placing(place, () => parseFieldPatterns(entries, keepsBoosts)),
  );
}

/** The patterns that a query gives, or else the index's `query.default_field`. */
export function orDefaultFields(
  patterns: FieldPatterns | undefined,
  context: QueryContext,
): FieldPatterns {
  if (patterns?.size) return patterns;
  return parseFieldPatterns(context.index.settings.strings("query.default_field"), true);
}

/**
 * The mapped fields behind the patterns. One that several patterns reach gets the product of their
 * boosts. Where a field with `suffix` after its name exists, that one is taken instead.
 */
export function resolveFields(
  patterns: FieldPatterns,
  context: QueryContext,
  suffix?: string,
): BoostedField[] {
  const { mapping } = context.index;
  const fields = new Map<string, BoostedField>();
  for (const [pattern, boost] of patterns) {
    const isPattern = pattern.includes("*");
    const names = new Set(isPattern ? mapping.fieldNames(pattern) : [pattern]);
    for (const name of names) {
      const suffixed = suffix !== undefined && mapping.field(name + suffix) ? name + suffix : name;
      const field = findField(suffixed, context);
      if (!field || (pattern === "*" && field.name.startsWith("_"))) continue;
      if (isPattern && !queriesOf(field).term) continue;
      const key = names.has(field.name) ? field.name : suffixed;
      fields.set(key, { field, boost: Math.fround(boost * (fields.get(key)?.boost ?? 1)) });
    }
  }
  if (fields.size <= MAX_CLAUSES) return [...fields.values()];
  throw illegalArgument(`The query names ${fields.size} fields, past the limit of ${MAX_CLAUSES}`);
}
