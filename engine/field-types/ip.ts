import { isScalar } from "../json";
import { kinds } from "../parameters";
import * as common from "../mapping/common-parameters";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";
import { formatAddress, parseAddress, parseAddressRange } from "./ip-address";

export const ip: FieldType = defineFieldType({
  help: "An IPv4 or IPv6 address, searchable by range and CIDR block.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    ignore_malformed: common.ignoreMalformed,
    null_value: common.nullValue(kinds.string),
    meta: common.meta,
  },
  updatable: ["ignore_malformed"],

  build(values, base, context) {
    const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
    return {
      field: {
        ...base,
        kind: "ip",
        hasNorms: false,
        indexOptions: "docs",
        similarity: common.findSimilarity(undefined, context),
        toTerm: (value) => parseAddress(String(value)),
        toTermRange: parseAddressRange,
        format: formatAddress,
      },
      write(value, draft) {
        const term = parseAddress(String(asScalar(value)));
        draft.terms(base.name, false).addTerm(term);
      },
      forgives: (value) => isForgiving && isScalar(value),
      printed: isForgiving === context.ignoresMalformed ? { ignore_malformed: undefined } : {},
    };
  },
});
