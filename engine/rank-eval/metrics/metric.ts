import { badRequest } from "../../errors";
import {
  kinds,
  optional,
  type ParameterTable,
  type ValueKind,
  type Values,
} from "../../parameters";

/** One request's outcome, as far as a metric cares. */
export interface RatedRanking {
  /** Each hit's rating, best hit first; `undefined` where it has none. */
  readonly hits: readonly (number | undefined)[];
  /** Every rating given for the request, whether or not its document was returned. */
  readonly ratings: readonly number[];
}

export interface Evaluation {
  readonly score: number;
  /** Printed under `metric_details`. */
  readonly details: Readonly<Record<string, unknown>>;
}

export interface MetricDefinition<Table extends ParameterTable = ParameterTable> {
  readonly name: string;
  readonly help: string;
  /** Includes `k`. */
  readonly parameters: Table;
  evaluate(ranking: RatedRanking, values: Values<Table>): Evaluation;
}

function integerFrom(least: number): ValueKind<number> {
  return kinds.refine(kinds.integer, (value, { owner, key, place, errorType }) => {
    if (value >= least) return value;
    throw badRequest(errorType, `[${key}] in [${owner}] must be at least ${least}`, { place });
  });
}

const K_HELP = "How many hits are fetched and judged. It replaces the search's own `size`.";

export const K = optional(integerFrom(1), K_HELP, 10);
/** The real server's `expected_reciprocal_rank` does not check its `k`. */
export const UNCHECKED_K = optional(kinds.integer, K_HELP, 10);
export const THRESHOLD = optional(integerFrom(0), "The lowest rating that counts as relevant.", 1);
export const UNKNOWN_RATING = optional(kinds.integer, "The rating that an unrated hit is given.");

export function defineMetric<Table extends ParameterTable>(
  definition: MetricDefinition<Table>,
): MetricDefinition {
  return definition as MetricDefinition;
}

export function countRelevant(ratings: readonly (number | undefined)[], threshold: number): number {
  return ratings.filter((rating) => rating !== undefined && rating >= threshold).length;
}

export function countUnrated(hits: RatedRanking["hits"]): number {
  return hits.filter((rating) => rating === undefined).length;
}
