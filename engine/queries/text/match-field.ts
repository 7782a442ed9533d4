import { definePart } from "../../runtime";
import { findAnalyzer, onField } from "../fields/lookup";
import type { Primitive } from "../primitives";
import type { QueryContext } from "../query";
import { withMinimumShouldMatch } from "../values/minimum-should-match";
import { FieldMatcher, type MatchOptions } from "./field-matcher";
import { zeroTermsOf } from "./parameters";

const common = definePart(/cutoff_frequency/, () => import("./common-terms"));

/** What the `match` family's parameters have in common. */
interface MatchValues {
  readonly query: string;
  readonly analyzer: string | undefined;
  readonly minimum_should_match?: string;
  readonly cutoff_frequency?: number;
  readonly zero_terms_query?: "none" | "all";
}

export function matchField(
  { field, values }: { readonly field: string; readonly values: MatchValues },
  options: MatchOptions,
  context: QueryContext,
): Primitive {
  const analyzer = findAnalyzer(values.analyzer, context);
  const primitive = onField(field, context, (found) =>
    new FieldMatcher(found, { ...options, analyzer }, context).match(values.query),
  );
  if (!primitive) return zeroTermsOf(values.zero_terms_query ?? "none");
  const { cutoff_frequency: cutoff, minimum_should_match: minimum } = values;
  const terms = cutoff === undefined ? undefined : common().plainTermsOf(primitive);
  if (terms) {
    const { occur = "should" } = options;
    return common().commonTerms(terms, cutoff!, { occur, minimum }, { occur }, context);
  }
  return withMinimumShouldMatch(primitive, values.minimum_should_match);
}
