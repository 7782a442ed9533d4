import { Fault } from "../../errors";
import { kinds, optional, type Parameter, required, type Values } from "../../parameters";
import type { FuzzyOptions } from "../fields/field-queries";
import { MATCH_ALL, MatchNonePrimitive, type Primitive } from "../primitives";
import { parseRewrite, REWRITE } from "../values/rewrite";
import { failingAs } from "../failures";
import { queryText } from "../values/scalars";
import {
  FUZZINESS,
  MAX_EXPANSIONS,
  PREFIX_LENGTH,
  TRANSPOSITIONS,
} from "../values/term-parameters";
import { MULTI_MATCH_TYPES, type MultiMatchType } from "./multi-field";

export const QUERY_TEXT: Parameter<string> = required(queryText, "The text to look for.");

export const ANALYZER: Parameter<string | undefined> = optional(
  kinds.analyzerName,
  "The analyzer for the text, if not the field's own.",
);

export const OPERATOR: Parameter<"or" | "and"> = optional(
  kinds.choice("or", "and"),
  "Whether any word is enough, or all must match.",
  "or",
);

export const SLOP: Parameter<number> = optional(
  kinds.atLeast(0, kinds.integer),
  "How many moves the words may be away from their places in the phrase.",
  0,
);

export const LENIENT: Parameter<boolean | undefined> = optional(
  kinds.boolean,
  "Matches nothing, rather than failing, where the text does not suit a field's type.",
);

export const ZERO_TERMS: Parameter<"none" | "all"> = optional(
  failingAs(Fault.malformed, kinds.choice("none", "all")),
  "What matches when analysis leaves no terms, as with only stop words.",
  "none",
);

export const SYNONYM_PHRASES: Parameter<boolean> = optional(
  kinds.boolean,
  "Whether a synonym of several words must match as a phrase.",
  true,
);

export const FUZZY_PARAMETERS = {
  fuzziness: FUZZINESS,
  prefix_length: { ...PREFIX_LENGTH, kind: kinds.atLeast(0, kinds.integer) },
  max_expansions: { ...MAX_EXPANSIONS, kind: kinds.atLeast(1, kinds.integer) },
  fuzzy_transpositions: TRANSPOSITIONS,
  fuzzy_rewrite: REWRITE,
} as const;

export function fuzzyOptionsOf(values: Values<typeof FUZZY_PARAMETERS>): FuzzyOptions | undefined {
  const rewrite = parseRewrite(values.fuzzy_rewrite);
  return (
    values.fuzziness && {
      fuzziness: values.fuzziness,
      prefixLength: values.prefix_length,
      maxExpansions: values.max_expansions,
      allowsSwaps: values.fuzzy_transpositions,
      rewrite,
    }
  );
}

export function occurOf(operator: "or" | "and"): "should" | "must" {
  return operator === "and" ? "must" : "should";
}

const NO_TERMS = new MatchNonePrimitive("the text has no terms");

export function zeroTermsOf(setting: "none" | "all"): Primitive {
  return setting === "all" ? MATCH_ALL : NO_TERMS;
}

export const FIELDS_HELP: string =
  "The fields, with `*` as a wildcard and `^2` for a boost. Default: all.";

const typeKind = failingAs(Fault.unreadable, kinds.choice(...MULTI_MATCH_TYPES));

export const MULTI_MATCH_TYPE: Parameter<MultiMatchType> = optional(
  // The real server still takes `boolean`, the first name of `best_fields`.
  {
    ...typeKind,
    read: (value, at) => typeKind.read(value === "boolean" ? "best_fields" : value, at),
  },
  "How each field is matched, and how the fields' scores combine.",
  "best_fields",
);

export const TIE_BREAKER: Parameter<number | undefined> = optional(
  kinds.float,
  "The share, from 0 to 1, of the other fields' scores to add to the best one.",
);
