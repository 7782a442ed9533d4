import { illegalArgument, parsingError, unsupported } from "../../../errors";
import { isScalar, JsonObject, type JsonScalar } from "../../../json";
import { kinds, optional, required, type ValueKind, wrongKind } from "../../../parameters";
import { conventions } from "../../../runtime";
import { defineFieldQuery } from "../../define";
import { bitmapBytes, bitmapFilter } from "../../fields/bitmap-filter";
import { anyOf } from "../../fields/exact";
import { onField } from "../../fields/lookup";
import { MatchNonePrimitive } from "../../primitives";
import type { QueryContext, QueryDefinition } from "../../query";
import { lookUpTerms, type TermsLookup, termsLookupKind } from "./terms-lookup";

const valuesKind: ValueKind<JsonScalar[] | TermsLookup> = {
  shape: termsLookupKind.shape,
  read(value, reading) {
    if (value instanceof JsonObject) return termsLookupKind.read(value, reading);
    if (!Array.isArray(value)) throw wrongKind(value, "a list of values, or a lookup", reading);
    if (value.every(isScalar)) return value;
    if (!value.includes(null) && conventions().takesObjectsAsTerms) {
      throw unsupported("objects and lists among the values of [terms]", reading.place);
    }
    const reason = `The values of [${reading.key}] in [terms] must be strings, numbers or booleans`;
    throw parsingError(reason, { place: reading.place });
  },
};

export const terms: QueryDefinition = defineFieldQuery({
  name: "terms",
  help: "Matches any of a list of exact values, which may come from another document.",
  fieldKey: { style: "beside", holds: "values" },
  parameters: {
    values: required(valuesKind, "The values, or where to look them up."),
    value_type: optional(
      kinds.choice("default", "bitmap"),
      "With `bitmap`, the one value is a Roaring bitmap of integers, in base64.",
      "default",
    ),
  },
  check({ values: { values, value_type } }) {
    if (value_type !== "bitmap" || !Array.isArray(values)) return;
    if (values.length === 1 && typeof values[0] === "string") return void bitmapBytes(values[0]);
    throw illegalArgument("A bitmap must be given as a list of one base64 string");
  },
  bind({ field, values: { values: given, value_type } }, context) {
    const values = Array.isArray(given) ? given : lookUpTerms(given, context);
    if (values.length === 0) return new MatchNonePrimitive("there are no terms to look for");
    checkTermsCount(values.length, context);
    // Only a stored field keeps a looked-up bitmap as bytes.
    const isBitmap = value_type === "bitmap" && (Array.isArray(given) || given.store);
    return onField(field, context, (found) =>
      isBitmap ? bitmapFilter(found, String(values[0])) : anyOf(found, values, context),
    );
  },
});

function checkTermsCount(count: number, { index }: QueryContext): void {
  const limit = index.settings.integer("max_terms_count");
  if (count <= limit) return;
  throw illegalArgument(`[terms] has ${count} values, past the limit of ${limit}`, {
    hint: "Raise the index setting `max_terms_count`, or send integers as a bitmap.",
  });
}
