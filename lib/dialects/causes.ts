import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { at, entriesAt, type MaybeJson } from "../answers/members";
import { jsonOrNothing } from "../answers/read";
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

/** Queries whose scores do not shrink with BM25's. */
const FIXED_SCORES: ReadonlySet<string> = new Set([
  ...["constant_score", "function_score", "script_score", "rank_feature", "distance_feature"],
  ...["knn", "match_all", "terms", "range", "prefix", "wildcard", "regexp", "exists", "ids"],
  ...["match_bool_prefix", "bool_prefix"],
]);
/** Members within which no name is a scoring query's. */
const UNSCORED = /^(filter|must_not|post_filter|aggs|aggregations|highlight|terms_set|params)$/;

function fixedScoresIn(json: MaybeJson): string[] {
  if (Array.isArray(json)) return json.flatMap(fixedScoresIn);
  return entriesAt(json).flatMap(([key, value]) => {
    const name = key === "type" ? String(value) : key;
    if (FIXED_SCORES.has(name)) return [name];
    return UNSCORED.test(key) ? [] : fixedScoresIn(value);
  });
}

const KEYWORD_SCORES = `scores a match in a keyword field as 1, however rare the value, unless the field's mapping sets use_similarity.`;

/** Why the `scores`, which differ by more than a common factor, do, and the hits with them. */
export function rankingCause(
  dialects: Dialects,
  body: string,
  scores: readonly Difference[],
): string | undefined {
  if (bm25Ratio(dialects) === 1) return undefined;
  const search = jsonOrNothing(body);
  const side = dialects.indexOf(WITHOUT_BM25_FACTOR);
  const names = [...new Set(fixedScoresIn(search))];
  // The mapping is not at hand, but BM25 hardly ever gives a whole number.
  if (scores.some(({ sides }) => Number.isInteger(Number(sides[side])))) {
    return `${DIALECT_TITLES[WITHOUT_BM25_FACTOR]} ${KEYWORD_SCORES}`;
  }
  if (at(search, "min_score") !== undefined) {
    return `${BM25_CAUSE} So the same min_score keeps other hits.`;
  }
  if (names.length === 0) return `${BM25_CAUSE} It also ${KEYWORD_SCORES}`;
  return `${BM25_CAUSE} What ${names.join(" or ")} adds to a score stays as it was, and so weighs differently.`;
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
    where: /^hits\.hits\[\d+\]\.(_ignored|ignored_field_values)$/,
    says: "lists in _ignored the fields whose values passed ignore_above, which is 256 in a dynamic keyword field.",
  },
  {
    dialect: "elasticsearch-9",
    where: /^aggregations\..*\.values?\b/,
    request: /"(percentiles|percentile_ranks|median_absolute_deviation)"\s*:/,
    says: "has its own way to estimate a percentile that falls between two values.",
  },
  {
    dialect: "elasticsearch-9",
    where: /\.settings\.index\.(replication|routing)$/,
    says: "writes other default settings into a new index than OpenSearch does.",
  },
  {
    dialect: "elasticsearch-9",
    where: /^items\[\d+\]\.\w+\.error\.type$/,
    says: "has its own names for some errors, such as document_parsing_exception for a document that does not fit the mapping.",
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
