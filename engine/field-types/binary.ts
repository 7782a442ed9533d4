import { illegalArgument } from "../errors";
import * as common from "../mapping/common-parameters";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { optional } from "../parameters";
import { hasValue } from "../queries/fields/exists";
import { withQueries } from "../queries/fields/field-queries";
import { conventions } from "../runtime";
import { fromScalars, sourceText } from "./source-values";
import { termValues } from "./term-values";

export const binary: FieldType = defineFieldType({
  help: "Bytes, written in base64. They cannot be searched.",
  parameters: {
    meta: common.meta,
    store: common.store,
    doc_values: optional(common.flag, "Whether `docvalue_fields` can return it.", false),
  },

  build: (values, base) => ({
    field: withQueries(
      {
        ...base,
        ...fromScalars(base, sourceText, String),
        docValues: values.doc_values ? { ...termValues(base), unsortable: {} } : undefined,
        indexed: (shard, doc) => termsOf(shard, base.name, doc),
      },
      { exists: () => hasValue(base) },
    ),
    write(value, draft) {
      // The real server looks at the bytes only if it has to keep them.
      if (!values.store && !values.doc_values) return;
      const text = typeof value === "string" ? value.replace(/\s/g, "") : undefined;
      if (text === undefined || text.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(text)) {
        throw illegalArgument("The value is not base64");
      }
      const terms = draft.terms(base.name, false);
      if (values.doc_values)
        terms.addTerm(conventions().padsBinaryValues ? text : text.replace(/=+$/, ""));
    },
  }),
});
