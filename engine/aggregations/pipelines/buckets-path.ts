// Reads the number at a `buckets_path`, such as `sales['hat']>prices.avg`, from finished answers.
import { badRequest, type EngineError, Fault, illegalArgument } from "../../errors";
import { JsonNumber } from "../../json";
import { conventions } from "../../runtime";
import type { AggregationAnswer } from "../aggregation";
import { executionError } from "../aggregator-set";
import { Bucket, bucketsOf, memberOf } from "../bucket";

export type GapPolicy = "skip" | "insert_zeros" | "keep_values";

/** Each name in a path, with the key or metric that follows it. Only the last can have `.metric`. */
export function elementsOf(path: string): string[][] {
  const elements = path.split(">").map((element) => element.trim());
  return elements.map((element, at) => {
    const keyed = /^([^[]+)\[(.+)\]$/.exec(element);
    const dotted = at === elements.length - 1 ? /^([^[]+)\.([^.[]+)$/.exec(element) : null;
    if (keyed || dotted) return (keyed ?? dotted)!.slice(1);
    if (!/\[|^\.|\.$/.test(element)) return [element];
    const reason = `[${element}] cannot be a step of the path [${path}]`;
    if (conventions().pathsPassSingleBuckets) throw badRequest(Fault.invalidRequest, reason);
    throw executionError(reason);
  });
}

export function stepsOf(path: string): string[] {
  return elementsOf(path).flat();
}

/**
 * A bucket's value at a path: NaN for a gap that is to be skipped, and `undefined` where the path
 * leads to nothing, as to a `derivative` in the first bucket.
 */
export function valueAt(
  bucket: AggregationAnswer,
  steps: readonly string[],
  gaps: GapPolicy,
): number | undefined {
  const value = inBucket(bucket, steps);
  if (value === undefined) return undefined;
  const isEmpty = memberOf(bucket, "doc_count") === 0 && steps[0] !== "_count";
  if (Number.isFinite(value) && (!isEmpty || gaps === "keep_values")) return value;
  return gaps === "insert_zeros" ? 0 : NaN;
}

/** A number of an answer. Null is NaN. */
export function numberIn(printed: unknown): number | undefined {
  if (printed instanceof JsonNumber) return printed.value;
  if (typeof printed === "number" || typeof printed === "bigint") return Number(printed);
  const isSpecial = printed === null || /^(NaN|-?Infinity)$/.test(String(printed));
  return isSpecial ? Number(printed ?? NaN) : undefined;
}

function notANumber(step: string, what: string, hint?: string): EngineError {
  const reason = `[buckets_path] must lead to a single number, but [${step}] ${what}`;
  return executionError(reason, undefined, hint);
}

function inBucket(bucket: AggregationAnswer, steps: readonly string[]): number | undefined {
  const [name, ...rest] = steps;
  if (name === undefined) throw notANumber("…", "ends at a bucket", "Add `>_count` or a metric.");
  if (name === "_count" || name === "_key") {
    if (rest.length > 0) return undefined;
    const value = numberIn(memberOf(bucket, name === "_key" ? "key" : "doc_count"));
    const isDate =
      name === "_key" && bucket instanceof Bucket && bucket.owner?.endsWith("date_histogram");
    if (value === undefined || isDate) throw notANumber(name, "is not one");
    return value;
  }
  if (!(bucket instanceof Bucket)) return undefined;
  const member = bucket.members.get(name);
  const answer = member && (bucket.get(member.key) as AggregationAnswer | undefined);
  if (!answer) return undefined;
  if (answer instanceof Bucket) return inSingleBucket(answer, name, rest);
  if (memberOf(answer, "buckets")) return inBuckets(answer, name, rest);

  const [metric, beyond] = rest;
  if (beyond !== undefined) throw illegalArgument(`[${name}] has nothing at [${rest.join(">")}]`);
  const value =
    printedMetric(answer, metric) ?? member.aggregator?.measure?.(metric, true)?.(bucket.selection);
  if (value !== undefined) return value;
  if (metric !== undefined) throw illegalArgument(`[${name}] has no metric [${metric}]`);
  throw notANumber(
    name,
    "has several",
    `Name one of them, as in \`${name}.avg\` or \`${name}[50]\`.`,
  );
}

function inSingleBucket(bucket: Bucket, name: string, steps: string[]): number | undefined {
  const [next] = steps;
  if (next === undefined) throw notANumber(name, "is a bucket", `Write \`${name}>_count\`.`);
  if (next === "_count" || bucket.members.has(next)) return inBucket(bucket, steps);
  throw illegalArgument(`[${name}] holds no aggregation called [${next}]`);
}

function inBuckets(answer: AggregationAnswer, name: string, steps: string[]): number | undefined {
  const [next = "", ...rest] = steps;
  const buckets = bucketsOf(answer)!;
  if (next === "_bucket_count") return buckets.length;
  const key = /^'(.*)'$/.exec(next)?.[1];
  if (key === undefined) {
    const isLost = ({ bucket }: (typeof buckets)[number]): boolean =>
      next !== "" && inBucket(bucket, steps) === undefined;
    if (buckets.some(isLost)) return undefined;
    throw notANumber(name, "has many buckets", `Pick one, as in \`${name}['key']>_count\`.`);
  }
  const found = buckets.find(({ label }) => label === key);
  return found && inBucket(found.bucket, rest);
}

/** Spares computing a metric again, and reads what pipelines gave. */
function printedMetric(answer: AggregationAnswer, metric: string = "value"): number | undefined {
  const percent = Number(metric);
  const values = memberOf(answer, "values");
  if (values) {
    const entries = Array.isArray(values)
      ? values.map((each) => [memberOf(each, "key"), memberOf(each, "value")])
      : [...(values instanceof Map ? values : Object.entries(values))];
    const points = entries.filter(([key]) => !String(key).endsWith("_as_string"));
    const isLone = metric === "value" && points.length === 1 && conventions().readsLonePercentile;
    return numberIn(points.find(([key]) => isLone || Number(String(key)) === percent)?.[1]);
  }
  const bounds = metric.startsWith("std_") && memberOf(answer, "std_deviation_bounds");
  const bound = bounds ? memberOf(bounds as AggregationAnswer, metric.slice(4)) : undefined;
  return numberIn(bound === undefined ? memberOf(answer, metric) : bound);
}
