import { illegalArgument } from "../../errors";
import { kinds, required } from "../../parameters";
import { asScalar, defineFieldType, type FieldType } from "../field-type";

export const constantKeyword: FieldType = defineFieldType({
  help: "A keyword that has the same value in every document of the index.",
  parameters: { value: required(kinds.string, "The value.") },

  build: (values, base) => ({
    field: { ...base, kind: "constant", isIndexed: true, hasDocValues: true, value: values.value },
    write(value) {
      if (String(asScalar(value)) === values.value) return;
      throw illegalArgument(`Its only allowed value is [${values.value}]`);
    },
  }),
});
