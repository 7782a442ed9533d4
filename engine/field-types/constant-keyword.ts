import { badRequest, Fault, illegalArgument } from "../errors";
import { kinds, optional } from "../parameters";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";

export const constantKeyword: FieldType = defineFieldType({
  help: "A keyword that has the same value in every document of the index.",
  parameters: { value: optional(kinds.string, "The value. Required.") },

  build({ value: only }, base) {
    if (only === undefined) throw badRequest(Fault.unreadable, `[${base.name}] needs [value]`);
    return {
      field: { ...base, kind: "constant", isIndexed: true, hasDocValues: true, value: only },
      write(value) {
        if (String(asScalar(value)) === only) return;
        throw illegalArgument(`Its only allowed value is [${only}]`);
      },
    };
  },
});
