import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import type { Difference } from "../targets/differences";
import type { Dialects } from "./finding";

/** `k1 + 1`, at the default `k1`. */
const BM25_FACTOR = 2.2;
const WITHOUT_BM25_FACTOR: DialectName = "opensearch-3";

/** Whether the server multiplies every BM25 score by `k1 + 1`. */
export function hasBm25Factor(dialect: DialectName): boolean {
  return dialect !== WITHOUT_BM25_FACTOR;
}

/** A score on the first server over the same on the second, for a plain search of text. */
export function bm25Ratio([first, second]: Dialects): number {
  const scale = (dialect: DialectName): number => (hasBm25Factor(dialect) ? BM25_FACTOR : 1);
  return scale(first) / scale(second);
}

export const BM25_CAUSE: string = `${DIALECT_TITLES[WITHOUT_BM25_FACTOR]} leaves the factor k1 + 1, which is ${BM25_FACTOR} by default, out of BM25.`;

/** Parts of a request that set a BM25 score against a number that does not shrink with it. */
const FIXED_SCORES =
  /"(min_score|constant_score|function_score|script_score|rank_feature|distance_feature|knn|rescore|match_all|terms|range|prefix|wildcard|regexp|exists|ids)"\s*:/g;

/** Why scores that differ by more than a common factor do, and the hits with them. */
export function rankingCause(dialects: Dialects, body: string): string | undefined {
  if (bm25Ratio(dialects) === 1) return undefined;
  const names = new Set(Array.from(body.matchAll(FIXED_SCORES), ([, name]) => name));
  if (names.has("min_score")) return `${BM25_CAUSE} So the same min_score keeps other hits.`;
  if (names.size === 0) return undefined;
  return `${BM25_CAUSE} Any score from ${[...names].join(" or ")} stays as it was, and so weighs differently.`;
}

interface Habit {
  /** The one server that has it. */
  readonly dialect: DialectName;
  /** The members of an answer in which it shows. */
  readonly where: RegExp;
  /** What a request must hold for it to show. */
  readonly request?: RegExp;
  /** Follows the server's title. */
  readonly says: string;
}

/** Defaults and shapes that differ though the request is the same. */
const HABITS: readonly Habit[] = [
  {
    dialect: "elasticsearch-9",
    where: /(^|\.)(_ignored|ignored_field_values)$/,
    says: "lists in _ignored the fields whose values passed ignore_above, which is 256 in a dynamic keyword field.",
  },
  {
    dialect: "elasticsearch-9",
    where: /^aggregations\..*\.values?\b/,
    request: /"(percentiles|percentile_ranks|median_absolute_deviation)"\s*:/,
    says: "has its own way to estimate a percentile that falls between two values.",
  },
];

export function memberCause(
  dialects: Dialects,
  body: string,
  differences: readonly Difference[],
): string | undefined {
  const shown = HABITS.filter(
    ({ dialect, where, request }) =>
      dialects.includes(dialect) &&
      (request?.test(body) ?? true) &&
      differences.some((difference) => where.test(difference.where)),
  );
  const causes = shown.map(({ dialect, says }) => `${DIALECT_TITLES[dialect]} ${says}`);
  return causes.join(" ") || undefined;
}
