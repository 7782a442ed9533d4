import { illegalArgument } from "../errors";
import type { JsonScalar } from "../json";
import * as common from "../mapping/common-parameters";
import type { Field, FieldBase, TermsField } from "../mapping/field";
import {
  asScalar,
  defineFieldType,
  type FieldType,
  type MappingContext,
} from "../mapping/field-type";
import { type DocValues, termsOf } from "../mapping/values/doc-values";
import { INT, LONG, type NumberOrder } from "../mapping/values/number-order";
import { BOOLEAN_FORMAT } from "../mapping/values/value-format";
import { hasValue } from "../queries/fields/exists";
import { withQueries } from "../queries/fields/field-queries";
import { EMPTY_RANGE } from "../queries/fields/range";
import { Primitive } from "../queries/primitives";
import { conventions } from "../runtime";
import { Shard } from "../store";
import { fromScalars } from "./source-values";
import { oneTerm, plainTerms, termInAnyCase, termRange, termValues } from "./term-values";

export const boolean: FieldType = defineFieldType({
  help: "True or false.",
  parameters: {
    boost: common.boost,
    doc_values: common.docValues,
    index: common.index,
    null_value: common.nullValue(common.flag),
    store: common.store,
    meta: common.meta,
  },
  get order() {
    return sortOrder();
  },

  build: (_values, base, context) => ({
    field: booleanField(base, context),
    write(value, draft) {
      // In a document, though not in a query, an empty string is false.
      const term = value === "" ? "F" : toTerm(asScalar(value));
      draft.terms(base.name, false).addTerm(term);
    },
  }),
});

function sortOrder(): NumberOrder {
  return conventions().sortsBooleansAsLongs ? LONG : INT;
}

function booleanField(base: FieldBase, context: MappingContext): Field {
  const truths = (shard: Shard, doc: number): boolean[] =>
    termsOf(shard, base.name, doc).map((term) => term === "T");
  const docValues: DocValues = {
    ...termValues(base, BOOLEAN_FORMAT),
    holds: "numbers",
    order: sortOrder(),
    keyOfTerm: (term) => Number(term === "T"),
    of: ({ store }, doc) => truths(store, doc).map(Number).sort(),
    forScripts: ({ store }) => ({ type: "boolean", values: (doc) => truths(store, doc).sort() }),
  };
  const field: TermsField = {
    ...base,
    ...plainTerms(context),
    ...fromScalars(base, (value) => String(value) === "true"),
    toTerm,
    docValues: base.hasDocValues ? docValues : undefined,
    indexed: (shard, doc) => truths(shard, doc).map(String),
  };
  const terms = (values: readonly JsonScalar[]): Primitive =>
    new Set(values.map(toTerm)).size === 2
      ? hasValue(field)
      : oneTerm(field, values[0], conventions().scoresBooleanSets);
  return withQueries(field, {
    exists: () => hasValue(field),
    term: (value) => oneTerm(field, value),
    termIgnoringCase: (value) => termInAnyCase(field, value),
    terms,
    range(range) {
      const selector = termRange(range, toTerm);
      const values = [false, true].filter((value) => selector.matches(toTerm(value)));
      return values.length === 0 ? EMPTY_RANGE : terms(values);
    },
  });
}

function toTerm(value: JsonScalar): string {
  if (value === true || value === "true") return "T";
  if (value === false || value === "false") return "F";
  throw illegalArgument(`[${value}] is neither true nor false`);
}
