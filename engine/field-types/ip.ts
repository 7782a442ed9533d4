import { isScalar, type JsonScalar } from "../json";
import * as common from "../mapping/common-parameters";
import type { Field, FieldBase, TermsField } from "../mapping/field";
import {
  asScalar,
  defineFieldType,
  type FieldType,
  type MappingContext,
} from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { textual } from "../mapping/values/value-format";
import { kinds } from "../parameters";
import { anyAlike } from "../queries/fields/exact";
import { hasValue } from "../queries/fields/exists";
import { withQueries } from "../queries/fields/field-queries";
import { Primitive } from "../queries/primitives";
import { rangeSelector } from "../queries/primitives/term-selector";
import { TermSetPrimitive } from "../queries/primitives/term-set";
import { textOf } from "../queries/values/scalars";
import { formatAddress, parseAddress, parseAddressRange } from "./ip-address";
import { fromScalars } from "./source-values";
import { anyTerm, plainTerms, termRange, termValues } from "./term-values";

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
  order: "terms",

  build(values, base, context) {
    const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
    return {
      field: addressField(base, context),
      write(value, draft) {
        const term = parseAddress(String(asScalar(value)));
        draft.terms(base.name, false).addTerm(term);
      },
      forgives: (value) => isForgiving && isScalar(value),
      printed: {
        ignore_malformed: common.printedIgnoreMalformed(values.ignore_malformed, context),
      },
    };
  },
});

/** Its terms are the 32 hexadecimal digits of the IPv6 form, so that they sort as addresses. */
function addressField(base: FieldBase, context: MappingContext): Field {
  const toTerm = (value: JsonScalar): string => parseAddress(String(value));
  const format = textual((term) => formatAddress(String(term)), parseAddress);
  const field: TermsField = {
    ...base,
    ...plainTerms(context),
    ...fromScalars(base, (value) => formatAddress(toTerm(value))),
    isIndexedAsPoints: true,
    toTerm,
    docValues: base.hasDocValues ? { ...termValues(base, format), holds: "bytes" } : undefined,
    indexed: (shard, doc) => termsOf(shard, base.name, doc).map(formatAddress),
  };
  const inBlock = (block: JsonScalar): Primitive => {
    const [lower, upper] = parseAddressRange(textOf(block)).map((term) => ({
      term,
      isInclusive: true,
    }));
    return new TermSetPrimitive(field, rangeSelector(lower, upper, formatAddress));
  };
  return withQueries(field, {
    exists: () => hasValue(field),
    term: inBlock,
    terms: (values) =>
      values.some((value) => textOf(value).includes("/"))
        ? anyAlike(values.map(inBlock))
        : anyTerm(field, values),
    range: (range) => new TermSetPrimitive(field, termRange(range, toTerm, formatAddress)),
  });
}
