import { badRequest, Fault, illegalArgument } from "../errors";
import type { Field, FieldBase } from "../mapping/field";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";
import { fitsPattern } from "../patterns/name-pattern";
import { kinds, optional } from "../parameters";
import { type FieldQueries, withQueries } from "../queries/fields/field-queries";
import { regexpSelector } from "../queries/fields/patterns";
import { MATCH_ALL, MatchNonePrimitive, Primitive } from "../queries/primitives";
import type { QueryContext } from "../queries/query";
import { textOf } from "../queries/values/scalars";
import { refuseFormat } from "./source-values";
import { stringValues, termRange } from "./term-values";

export const constantKeyword: FieldType = defineFieldType({
  help: "A keyword that has the same value in every document of the index.",
  parameters: { value: optional(kinds.string, "The value. Required.") },

  build({ value: only }, base, context) {
    if (only === undefined) throw badRequest(Fault.unreadable, `[${base.name}] needs [value]`);
    const field = constantField(
      { ...base, isIndexed: true, hasDocValues: true },
      () => only,
      context.indexName,
    );
    return {
      field: withQueries(field, {
        ...constantQueries(field, () => only),
        range: (range) => allOrNone(field, only, termRange(range, textOf).matches(only)),
        regexp: (source, options) =>
          allOrNone(field, only, regexpSelector(source, options).matches(only)),
      }),
      write(value) {
        if (String(asScalar(value)) === only) return;
        throw illegalArgument(`Its only allowed value is [${only}]`);
      },
    };
  },
});

/** A field's one value, given the name of its index. */
type ValueIn = (index: string) => string;

export function constantField(base: FieldBase, valueIn: ValueIn, index: string): Field {
  const value = valueIn(index);
  return {
    ...base,
    isConstant: true,
    docValues: {
      // To sorts and aggregations, the real server gives the index's name whatever the value is.
      ...stringValues(base, (shard) => [shard.index.name]),
      forScripts: (shard) => ({ type: "string", values: () => [valueIn(shard.index.name)] }),
    },
    fetcher(format) {
      refuseFormat(base, format);
      // The real server wraps it in a list of its own.
      return () => [[value]];
    },
    stored: () => undefined,
    indexed: () => [value],
  };
}

function allOrNone({ name }: FieldBase, value: string, isAccepted: boolean): Primitive {
  return isAccepted
    ? MATCH_ALL
    : new MatchNonePrimitive(`[${name}] is [${value}] throughout the index`);
}

/** Even a `term` query takes `*` as a wildcard here. `alsoFits` accepts further patterns. */
export function constantQueries(
  field: FieldBase,
  valueIn: ValueIn,
  alsoFits?: (pattern: string, context: QueryContext) => boolean,
): FieldQueries {
  const fitting = (
    patterns: readonly string[],
    context: QueryContext,
    ignoresCase?: boolean,
  ): Primitive => {
    const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
    const value = valueIn(context.index.name);
    const fits = (pattern: string): boolean =>
      fitsPattern(pattern, fold(value)) || Boolean(alsoFits?.(pattern, context));
    return allOrNone(field, value, patterns.map(fold).some(fits));
  };
  return {
    exists: () => MATCH_ALL,
    term: (value, context) => fitting([textOf(value)], context),
    termIgnoringCase: (value, context) => fitting([textOf(value)], context, true),
    terms: (values, context) => fitting(values.map(textOf), context),
    prefix: (text, { ignoresCase }, context) => fitting([`${text}*`], context, ignoresCase),
    wildcard: (text, { ignoresCase }, context) => fitting([text], context, ignoresCase),
  };
}
