import { illegalArgument, unsupported } from "../errors";
import * as common from "../mapping/common-parameters";
import type { Field } from "../mapping/field";
import type { FieldType } from "../mapping/field-type";
import { optional } from "../parameters";
import { type FieldQueries, queriesOf, withQueries } from "../queries/fields/field-queries";
import { ConstantScorePrimitive } from "../queries/primitives";
import { conventions } from "../runtime";
import { keyword } from "./keyword";

const { null_value, ignore_above, normalizer } = keyword.parameters;
const KEYWORD_DEFAULTS = Object.fromEntries(
  Object.entries(keyword.parameters).map(([key, { fallback }]) => [key, fallback]),
);

/** It answers as a keyword whose matches all score alike. Only a real server's speed differs. */
export const wildcard: FieldType = {
  help: "A long value, such as a log line, to search with `wildcard` and `regexp`.",
  parameters: {
    null_value,
    ignore_above,
    normalizer,
    doc_values: optional(common.flag, "Whether it can be sorted on and aggregated."),
    meta: common.meta,
  },
  updatable: ["ignore_above"],
  order: "terms",

  build(values, base, context) {
    const { wildcardsKeepValues, wildcardsTakeRanges } = conventions();
    const hasDocValues = (values.doc_values as boolean | undefined) ?? wildcardsKeepValues;
    const own = { ...base, isIndexed: true, hasDocValues };
    const mapper = keyword.build({ ...KEYWORD_DEFAULTS, ...values }, own, context);
    const { docValues, fetcher, stored, indexed } = mapper.field;
    // Such a server counts the pieces that it indexes as well as the values.
    const unsupportedIn = wildcardsTakeRanges ? undefined : ["terms"];
    const field: Field = {
      ...own,
      docValues: docValues && { ...docValues, unsupportedIn },
      fetcher,
      stored,
      indexed,
    };
    const plain = queriesOf(mapper.field);
    const queries: FieldQueries = {
      ...plain,
      term: (value, at) => plain.terms!([value], at),
      fuzzy: (...given) => new ConstantScorePrimitive(plain.fuzzy!(...given)),
    };
    const narrower: Partial<FieldQueries> = {
      range() {
        throw illegalArgument(`The [wildcard] field [${base.name}] cannot be searched by range`);
      },
      fuzzy() {
        throw unsupported("a [fuzzy] query on a [wildcard] field");
      },
    };
    return {
      ...mapper,
      field: withQueries(field, wildcardsTakeRanges ? queries : { ...queries, ...narrower }),
      printed: { doc_values: wildcardsTakeRanges ? undefined : hasDocValues },
    };
  },
};
