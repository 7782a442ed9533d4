import { kinds, optional } from "../../../parameters";
import { conventions, definePart } from "../../../runtime";
import { defineQuery } from "../../define";
import { placing, shardError } from "../../failures";
import { orDefaultFields } from "../../fields/field-list";
import { findAnalyzer } from "../../fields/lookup";
import type { QueryDefinition } from "../../query";
import { STRING_PARAMETERS, stringOptionsOf } from "../../syntax/string-parameters";
import * as text from "../../text/parameters";
import { AUTO_FUZZINESS } from "../../values/fuzziness";
import { parseRewrite, REWRITE } from "../../values/rewrite";
import { timeZoneKind } from "../../values/scalars";
import { FUZZINESS, MAX_STATES } from "../../values/term-parameters";

/** The real server's `search.query.max_query_string_length`. */
export const MAX_QUERY_STRING_LENGTH = 32_000;

const syntax = definePart(/"query_string"|[?&;]q\b/, () => import("../../syntax/lucene-builder"));

export const queryString: QueryDefinition = defineQuery({
  name: "query_string",
  help: "Parses a search written as text, with fields, operators, ranges and wildcards. It is strict.",
  parameters: {
    ...STRING_PARAMETERS,
    default_field: optional(kinds.fieldName(), "The field for words that name none. Default: all."),
    type: text.MULTI_MATCH_TYPE,
    tie_breaker: text.TIE_BREAKER,
    quote_analyzer: optional(kinds.analyzerName, "The analyzer for quoted text."),
    phrase_slop: optional(kinds.integer, "The slop of a phrase that has no `~` after it.", 0),
    enable_position_increments: optional(
      kinds.boolean,
      "Leaves gaps for stop words in phrases.",
      true,
    ),
    allow_leading_wildcard: optional(kinds.boolean, "Lets a word start with `*` or `?`.", true),
    fuzziness: {
      ...FUZZINESS,
      help: "How many edits a `~` without a number allows. Default: AUTO.",
    },
    fuzzy_rewrite: { ...REWRITE, help: "How a `~` word is scored. Only OpenSearch 3 uses it." },
    rewrite: REWRITE,
    max_determinized_states: MAX_STATES,
    time_zone: optional(timeZoneKind, "The time zone of dates that name none."),
    escape: optional(kinds.boolean, "Takes every special character as plain text.", false),
  },
  bind(query, context) {
    const { values } = query;
    if (values.fields?.size && values.default_field !== undefined) {
      throw shardError("[query_string] takes [fields] or [default_field], not both");
    }
    const source = values.escape
      ? values.query.replace(/[\\+\-!():^[\]"{}~*?|&/]/g, "\\$&")
      : values.query;
    if (source.length > MAX_QUERY_STRING_LENGTH) {
      throw shardError(
        `The query string is longer than the limit of ${MAX_QUERY_STRING_LENGTH} characters`,
      );
    }
    const fuzzyRewrite = parseRewrite(values.fuzzy_rewrite);
    const patterns = orDefaultFields(values.fields, context);
    const defaultField =
      values.default_field ?? (!values.fields?.size && patterns.has("*") ? "*" : undefined);
    const isOnAllFields = defaultField === undefined ? patterns.has("*") : defaultField === "*";
    const shared = stringOptionsOf(values, isOnAllFields, context);
    const options = {
      ...shared,
      fuzzyLimits: {
        ...shared.fuzzyLimits,
        rewrite: conventions().rewritesFuzzyWords ? fuzzyRewrite : undefined,
      },
      defaultField,
      patterns,
      type: values.type,
      tieBreaker: values.tie_breaker,
      minimumShouldMatch: values.minimum_should_match,
      quoteAnalyzer: findAnalyzer(values.quote_analyzer, context),
      quoteSuffix: values.quote_field_suffix,
      phraseSlop: values.phrase_slop,
      keepsGaps: values.enable_position_increments,
      allowsLeadingWildcard: values.allow_leading_wildcard,
      fuzziness: values.fuzziness ?? AUTO_FUZZINESS,
      rewrite: parseRewrite(values.rewrite),
      maxStates: values.max_determinized_states,
      zone: values.time_zone,
    };
    return placing(query.placeOf("query"), () =>
      syntax().buildLuceneQuery(source, options, context),
    );
  },
});
