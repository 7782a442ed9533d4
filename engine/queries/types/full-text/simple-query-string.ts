import { isNumber } from "../../../json";
import { kinds, optional, type ValueKind } from "../../../parameters";
import { definePart } from "../../../runtime";
import { defineQuery } from "../../define";
import { orDefaultFields, resolveFields } from "../../fields/field-list";
import type { QueryDefinition } from "../../query";
import { SIMPLE_FLAGS } from "../../syntax/simple-flags";
import { STRING_PARAMETERS, stringOptionsOf } from "../../syntax/string-parameters";
import { flagsKind } from "../../values/flags";
import { withMinimumShouldMatch } from "../../values/minimum-should-match";

const syntax = definePart(/simple_query_string/, () => import("../../syntax/simple-builder"));

const namedFlags = flagsKind(SIMPLE_FLAGS);
const flags: ValueKind<number> = {
  shape: namedFlags.shape,
  read: (value, reading) => (isNumber(value) ? kinds.integer : namedFlags).read(value, reading),
};

const OBSOLETE = optional(kinds.scalar, "Accepted, but it no longer has any effect.");

export const simpleQueryString: QueryDefinition = defineQuery({
  name: "simple_query_string",
  help: "Parses a search box's text, with + | - and quotes, and skips what it cannot read.",
  parameters: {
    ...STRING_PARAMETERS,
    flags: optional(flags, "The operators to allow, joined by `|`.", SIMPLE_FLAGS.ALL),
    locale: OBSOLETE,
    lowercase_expanded_terms: OBSOLETE,
    all_fields: OBSOLETE,
  },
  bind({ values }, context) {
    const patterns = orDefaultFields(values.fields, context);
    const options = {
      ...stringOptionsOf(values, patterns.has("*"), context),
      type: "most_fields",
      flags: values.flags < 0 ? SIMPLE_FLAGS.ALL : values.flags,
      fields: resolveFields(patterns, context),
      quotedFields: resolveFields(patterns, context, values.quote_field_suffix),
    } as const;
    const primitive = syntax().buildSimpleQuery(values.query, options, context);
    return withMinimumShouldMatch(primitive, values.minimum_should_match);
  },
});
