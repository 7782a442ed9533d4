import { illegalArgument } from "../errors";
import type { JsonScalar } from "../json";
import * as common from "../mapping/common-parameters";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";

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

  build: (_values, base, context) => ({
    field: {
      ...base,
      kind: "boolean",
      hasNorms: false,
      indexOptions: "docs",
      similarity: common.findSimilarity(undefined, context),
      toTerm,
    },
    write(value, draft) {
      // In a document, though not in a query, an empty string is false.
      const term = value === "" ? "F" : toTerm(asScalar(value));
      draft.terms(base.name, false).addTerm(term);
    },
  }),
});

function toTerm(value: JsonScalar): string {
  if (value === true || value === "true") return "T";
  if (value === false || value === "false") return "F";
  throw illegalArgument(`[${value}] is neither true nor false`);
}
