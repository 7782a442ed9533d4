import { EngineError, Fault, illegalArgument, type Place } from "../errors";

/** The real server's `search.max_buckets`. */
export const MAX_BUCKETS = 65_535;
/** Each bucket holds a result of each aggregation below it. */
export const MAX_AGGREGATION_RESULTS = 1_000_000;

/** Counts the buckets of one answer. Spend before making them. */
export class BucketBudget {
  private spent: number = 0;
  private results: number = 0;

  constructor(private readonly limit: number = MAX_BUCKETS) {}

  /** `width` is the number of aggregations that each of the buckets holds. */
  spend(count: number, width: number, place: Place): void {
    this.check(count, place);
    this.spent += count;
    this.results += count * width;
    if (this.results <= MAX_AGGREGATION_RESULTS) return;
    const reason = `The buckets would hold more than the limit of ${MAX_AGGREGATION_RESULTS} results`;
    throw illegalArgument(reason, {
      place,
      hint: "Ask for fewer buckets, or fewer aggregations in each.",
    });
  }

  /** Refuses if `count` more buckets would not fit. */
  check(count: number, place: Place): void {
    if (this.spent + count <= this.limit) return;
    const cause = tooManyBuckets(place, this.limit);
    throw new EngineError(cause.status, Fault.searchFailed, cause.message, { cause });
  }
}

export function tooManyBuckets(place: Place, limit: number = MAX_BUCKETS): EngineError {
  const reason = `The answer would hold more than the limit of ${limit} buckets`;
  return new EngineError(503, Fault.tooManyBuckets, reason, {
    place,
    hint: "Use a wider interval, a smaller `size` or a narrower query.",
    members: { max_buckets: limit },
  });
}
