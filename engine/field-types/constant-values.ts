import type { ConstantField } from "../mapping/field";
import { fitsPattern } from "../mapping/name-pattern";
import { MATCH_ALL, MatchNonePrimitive, type Primitive } from "../queries/primitives";
import type { QueryContext } from "../queries/query";

export function constantValue(field: ConstantField, context: QueryContext): string | undefined {
  return field.name === "_index" ? context.index.name : field.value;
}

/** A field with one value for the whole index matches all of its documents, or none. */
export function allOrNone(
  field: ConstantField,
  context: QueryContext,
  accepts: (value: string) => boolean,
): Primitive {
  const value = constantValue(field, context);
  if (value !== undefined && accepts(value)) return MATCH_ALL;
  return new MatchNonePrimitive(`[${field.name}] is [${value}] throughout the index`);
}

/** Even a `term` query takes `*` as a wildcard here. `_index` also answers to its aliases. */
export function constantFits(
  field: ConstantField,
  patterns: readonly string[],
  context: QueryContext,
  ignoresCase: boolean = false,
): Primitive {
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  const leadsHere = (pattern: string): boolean =>
    field.name === "_index" &&
    /^[^_<-][^,:]*$/.test(pattern) &&
    context.catalog
      .resolve(fold(pattern), { ignoreUnavailable: true, allowNoIndices: true })
      .some(({ index }) => index.name === context.index.name);
  return allOrNone(field, context, (value) =>
    patterns.some((pattern) => fitsPattern(fold(pattern), fold(value)) || leadsHere(pattern)),
  );
}
