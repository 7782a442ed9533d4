import { dateFormat, DEFAULT_DATE_FORMAT, DATE_FORMAT_NAMES } from "../dates";
import { unsupported } from "../errors";
import { isScalar } from "../json";
import { kinds, optional } from "../parameters";
import * as common from "../mapping/common-parameters";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";

const DEFAULT_PRINT_FORMAT = "strict_date_optional_time";
const ENGLISH = /^(|ROOT|en([_-]US)?)$/i;

export const date: FieldType = defineFieldType({
  help: "An instant, held as milliseconds since 1970 in UTC.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    format: optional(
      { ...kinds.string, shape: { kind: "choice", choices: DATE_FORMAT_NAMES } },
      "Built-in formats or Java patterns, joined by `||`. The first is used for printing.",
      DEFAULT_DATE_FORMAT.pattern,
    ),
    print_format: optional(kinds.string, "The format for printing, if not the first of `format`."),
    locale: optional(kinds.string, "The language of month and day names. English only."),
    null_value: common.nullValue(kinds.string),
    ignore_malformed: common.ignoreMalformed,
    boost: common.boost,
    meta: common.meta,
  },
  updatable: ["ignore_malformed"],

  build(values, base, context) {
    if (!ENGLISH.test(values.locale ?? "")) throw unsupported(`the locale [${values.locale}]`);
    const reader = dateFormat(values.format);
    const printer = values.print_format ? dateFormat(values.print_format) : reader;
    const isForgiving = values.ignore_malformed ?? context.ignoresMalformed;
    // The real server lets a null_value that is no date pass, and indexes nothing for it.
    const hasNullValue = reader.tryParse(values.null_value ?? "") !== undefined;
    return {
      field: {
        ...base,
        kind: "date",
        nullValue: hasNullValue ? values.null_value : undefined,
        format: { ...reader, format: printer.format },
      },
      write: (value, draft) => draft.addNumber(base.name, reader.parse(String(asScalar(value)))),
      forgives: (value) => isForgiving && isScalar(value),
      printed: {
        ignore_malformed: isForgiving === context.ignoresMalformed ? undefined : isForgiving,
        print_format:
          values.print_format === DEFAULT_PRINT_FORMAT ? undefined : values.print_format,
      },
    };
  },
});
