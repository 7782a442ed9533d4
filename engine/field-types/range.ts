import { DATE_FORMAT_NAMES, type DateFormat, dateFormat, DEFAULT_DATE_FORMAT } from "../dates";
import { illegalArgument } from "../errors";
import * as common from "../mapping/common-parameters";
import { defineFieldType, type FieldType } from "../mapping/field-type";
import { kinds, optional } from "../parameters";
import { conventions } from "../runtime";
import { checkLocale } from "./date";
import { DOUBLES, FLOATS, INTEGERS, LONGS } from "./number";
import { rangeField } from "./range-field";
import { ADDRESS_SCALE, dateScale, decimalScale, integerScale, type Scale } from "./range-scales";
import { hasMalformedEnd, isMisshapen, rangeTerm } from "./range-values";

const PARAMETERS = {
  index: common.index,
  doc_values: common.docValues,
  store: common.store,
  coerce: common.coerce,
  format: optional(
    { ...kinds.string, shape: { kind: "choice", choices: DATE_FORMAT_NAMES } },
    "For dates: built-in formats or Java patterns, joined by `||`.",
    DEFAULT_DATE_FORMAT.pattern,
  ),
  locale: optional(kinds.string, "For dates: the language of month and day names. English only."),
  boost: common.boost,
  meta: common.meta,
  ignore_malformed: common.ignoreMalformed,
} as const;

function rangeType(
  ends: string,
  scaleOf: (coerces: boolean, format: DateFormat) => Scale,
  hasDates: boolean = false,
): FieldType {
  return defineFieldType({
    help: `A range of ${ends}, written with \`gt\`, \`gte\`, \`lt\` and \`lte\`.`,
    parameters: PARAMETERS,
    updatable: ["coerce", "ignore_malformed"],
    get order() {
      return conventions().sortsUnmappedRanges ? "terms" : undefined;
    },

    build(values, base, context) {
      if (!hasDates && (values.format !== DEFAULT_DATE_FORMAT.pattern || values.locale)) {
        throw illegalArgument(`[${base.name}] holds no dates, so it takes no [format] or [locale]`);
      }
      checkLocale(values.locale);
      const scale = scaleOf(values.coerce ?? context.coerces, dateFormat(values.format));
      const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
      return {
        field: rangeField(base, scale),
        write(value, draft) {
          if (isForgiving && conventions().dropsMisshapenRanges && isMisshapen(value, scale))
            return;
          const term = rangeTerm(value, scale, base.isIndexed);
          draft.terms(base.name, false).addTerm(term);
        },
        forgives: (value) => isForgiving && hasMalformedEnd(value, scale),
        printed: isForgiving === context.ignoresMalformed ? { ignore_malformed: undefined } : {},
        blamesUnreadable: true,
      };
    },
  });
}

export const integerRange: FieldType = rangeType("32-bit integers", (coerces) =>
  integerScale(INTEGERS, 32, coerces),
);
export const longRange: FieldType = rangeType("64-bit integers", (coerces) =>
  integerScale(LONGS, 64, coerces),
);
export const floatRange: FieldType = rangeType("32-bit floating-point numbers", (coerces) =>
  decimalScale(FLOATS, 32, coerces),
);
export const doubleRange: FieldType = rangeType("64-bit floating-point numbers", (coerces) =>
  decimalScale(DOUBLES, 64, coerces),
);
export const dateRange: FieldType = rangeType("instants", (_, format) => dateScale(format), true);
export const ipRange: FieldType = rangeType("IP addresses", () => ADDRESS_SCALE);
