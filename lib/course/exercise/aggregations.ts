type Members = Readonly<Record<string, unknown>>;

/** They say how a result was reached or printed, and not what it is. */
const INCIDENTAL = /^(?:meta|doc_count_error_upper_bound|sum_other_doc_count|.*_as_string)$/;

const isObject = (value: unknown): value is Members => typeof value === "object" && value !== null;

/**
 * Whether an aggregation's numbers are somewhere in `given`: under any name, beside any others, and
 * at any depth, since they may be reached through a `filter` aggregation.
 */
export function holdsAggregation(given: unknown, wanted: unknown, isOrdered: boolean): boolean {
  if (!isObject(given)) return false;
  return (
    covers(given, wanted, isOrdered) ||
    Object.values(given).some((inner) => holdsAggregation(inner, wanted, isOrdered))
  );
}

function covers(given: unknown, wanted: unknown, isOrdered: boolean): boolean {
  if (!isObject(given) || !isObject(wanted)) return given === wanted;
  return Object.entries(wanted).every(([name, value]) => {
    if (INCIDENTAL.test(name)) return true;
    if (name === "buckets") return areSameBuckets(given.buckets, value, isOrdered);
    if (!isObject(value)) return given[name] === value;
    return Object.values(given).some((inner) => covers(inner, value, isOrdered));
  });
}

function areSameBuckets(given: unknown, wanted: unknown, isOrdered: boolean): boolean {
  const [ours, theirs] = [filledBuckets(wanted), filledBuckets(given)];
  return (
    ours.length === theirs.length &&
    ours.every((bucket, at) =>
      (isOrdered ? [theirs[at]] : theirs).some((other) => covers(other, bucket, isOrdered)),
    )
  );
}

/** As a list, whether or not they were asked for `keyed`. */
function filledBuckets(buckets: unknown): Members[] {
  return Object.entries(isObject(buckets) ? buckets : {})
    .map(([key, bucket]): Members => ({ key, ...(bucket as Members) }))
    .filter((bucket) => bucket.doc_count !== 0);
}
