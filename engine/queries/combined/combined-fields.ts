import { Fault, illegalArgument } from "../../errors";
import { kinds, optional, required, type ValueKind, wrongKind } from "../../parameters";
import { defineQuery } from "../define";
import { BoolPrimitive } from "../primitives";
import type { QueryDefinition } from "../query";
import { fieldPatternsKind } from "../fields/field-list";
import * as text from "../text/parameters";
import { MINIMUM_SHOULD_MATCH, withMinimumShouldMatch } from "../values/minimum-should-match";
import { conventions, definePart } from "../../runtime";

const matching = definePart(/combined_fields/, () => import("./combined-matcher"));

const textKind: ValueKind<string> = {
  shape: kinds.string.shape,
  read(value, reading) {
    if (typeof value === "string") return value;
    throw wrongKind(value, "a string", reading);
  },
};

const weightedFields = kinds.refine(
  fieldPatternsKind(kinds.oneOrMany(kinds.fieldName("text")), true),
  (patterns, { place }) => {
    if ([...patterns.values()].every((weight) => weight >= 1)) return patterns;
    throw illegalArgument("A field's boost in [combined_fields] must be at least 1", {
      place,
      hint: "Raise the boosts of the other fields instead.",
    });
  },
);

export const combinedFields: QueryDefinition = defineQuery({
  name: "combined_fields",
  help: "Searches several text fields as if they were one, and scores them by BM25F.",
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  parameters: {
    query: required(textKind, text.QUERY_TEXT.help),
    fields: optional(
      weightedFields,
      "Text fields with one search analyzer. With `^2`, each word in a field counts twice.",
    ),
    operator: text.OPERATOR,
    minimum_should_match: MINIMUM_SHOULD_MATCH,
    zero_terms_query: { ...text.ZERO_TERMS, kind: kinds.choice("none", "all") },
    auto_generate_synonyms_phrase_query: text.SYNONYM_PHRASES,
  },
  bind({ values }, context) {
    const options = {
      type: "boolean",
      occur: text.occurOf(values.operator),
      phrasesSynonyms: values.auto_generate_synonyms_phrase_query,
    } as const;
    const { combinesLoosely } = conventions();
    if (combinesLoosely && !values.fields?.size) return text.zeroTermsOf("none");
    const found = matching().matchCombined(values.fields, values.query, options, context);
    const isLone = combinesLoosely && found && !(found instanceof BoolPrimitive);
    const whole = isLone ? BoolPrimitive.of(options.occur, [found]) : found;
    return (
      withMinimumShouldMatch(whole, values.minimum_should_match) ??
      text.zeroTermsOf(values.zero_terms_query)
    );
  },
});
