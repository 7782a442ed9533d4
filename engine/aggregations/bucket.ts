import type { Selection } from "../shards/matches";
import type { Aggregation, AggregationAnswer, Aggregator } from "./aggregation";

/** One aggregation of a level, made ready. */
export interface Member {
  readonly aggregation: Aggregation;
  /** Absent for a pipeline. */
  readonly aggregator?: Aggregator;
  /** Its name in the answer, which `typed_keys` changes. */
  readonly key: string;
}

/** A bucket's members for `printJson`, and what pipelines need to read them by name. */
export class Bucket extends Map<string, unknown> {
  constructor(
    readonly selection: Selection,
    readonly members: ReadonlyMap<string, Member>,
    /** The type of the aggregation that it is a bucket of. */
    readonly owner?: string,
  ) {
    super();
  }
}

export function memberOf(answer: AggregationAnswer, key: string): unknown {
  if (answer instanceof Map) return answer.get(key);
  return Object.hasOwn(answer, key) ? answer[key] : undefined;
}

/** One of an answer's `buckets`, with its key as text. */
export interface ListedBucket {
  readonly label: string;
  readonly bucket: AggregationAnswer;
}

/** `undefined` for the answer of a metric, or of an aggregation with a single bucket. */
export function bucketsOf(answer: AggregationAnswer): ListedBucket[] | undefined {
  const buckets = answer instanceof Bucket ? undefined : memberOf(answer, "buckets");
  if (buckets instanceof Map) return Array.from(buckets, ([label, bucket]) => ({ label, bucket }));
  if (!Array.isArray(buckets)) return undefined;
  return buckets.map((bucket, at) => {
    const key = memberOf(bucket, "key_as_string") ?? memberOf(bucket, "key") ?? at;
    const parts = key instanceof Map && Array.from(key, ([name, part]) => `${name}=${part}`);
    return { label: parts ? `{${parts.join(", ")}}` : String(key), bucket };
  });
}

/** The answer with other buckets, listed or keyed as before. */
export function withBuckets(
  answer: AggregationAnswer,
  listed: readonly ListedBucket[],
): AggregationAnswer {
  const buckets =
    memberOf(answer, "buckets") instanceof Map
      ? new Map(listed.map(({ label, bucket }) => [label, bucket]))
      : listed.map(({ bucket }) => bucket);
  return answer instanceof Map ? answer.set("buckets", buckets) : { ...answer, buckets };
}
