// Pipelines that compute, keep or order the buckets of any aggregation that has several.
import { Fault, illegalArgument } from "../../errors";
import { type Json, JsonObject } from "../../json";
import { numberFormat } from "../../mapping/values/value-format";
import { kinds, optional, required, type ValueKind } from "../../parameters";
import { scriptKind } from "../../script";
import { compareKeys, type Key } from "../../shards/rows";
import { FIELD_SORT_PARAMETERS } from "../../hits/sort/field-sort";
import { signOf } from "../../hits/sort/sort-options";
import {
  type Aggregation,
  type AggregationDefinition,
  defineAggregation,
  type Placement,
} from "../aggregation";
import { type ListedBucket, memberOf } from "../bucket";
import { type GapPolicy, numberIn, stepsOf, valueAt } from "./buckets-path";
import {
  checkHasParent,
  gapParameter,
  inputsOf,
  invalidPipeline,
  numberFormatParameter,
  simpleValue,
} from "./pipeline";
import { isValue } from "./series";

const variablesKind: ValueKind<Map<string, string>> = {
  shape: { kind: "any" },
  read(value, reading) {
    const named =
      value instanceof JsonObject
        ? [...value]
        : Array.isArray(value)
          ? value.map((path, at) => [`_value${at}`, path] as const)
          : [["_value", value] as const];
    return new Map(named.map(([name, path]) => [name, kinds.string.read(path, reading)]));
  },
};

const variablesParameter = required(
  variablesKind,
  "The script's `params`, each with the path to a metric.",
);

interface ScriptSettings {
  readonly buckets_path: ReadonlyMap<string, string>;
  readonly gap_policy: GapPolicy;
}

function placeScript({ buckets_path: paths }: ScriptSettings, placement: Placement): Aggregation[] {
  const inputs = inputsOf([...paths.values()], placement);
  checkHasParent(placement);
  return inputs;
}

function variablesOf(
  { bucket }: ListedBucket,
  { buckets_path: paths, gap_policy: gaps }: ScriptSettings,
): Map<string, number | undefined> {
  return new Map(Array.from(paths, ([name, path]) => [name, valueAt(bucket, stepsOf(path), gaps)]));
}

export const bucketScript: AggregationDefinition = defineAggregation({
  name: "bucket_script",
  help: "A number that a script computes from each bucket's metrics.",
  family: "pipeline",
  missingType: Fault.badArgument,
  parameters: {
    buckets_path: variablesParameter,
    script: required(scriptKind, "Gives the number, as in `params.sold / params.all`."),
    gap_policy: gapParameter,
    format: numberFormatParameter,
  },
  place: placeScript,
  prepare: (values, { shards: [shard] }) => ({
    compute(buckets) {
      const format = numberFormat(values.format);
      const script = shard.compile(values.script, "bucket_script");
      return buckets.map((listed) => {
        const variables = variablesOf(listed, values);
        const isSkipped =
          values.gap_policy !== "insert_zeros" && ![...variables.values()].every(isValue);
        const result = isSkipped ? null : script.run({ buckets: { variables } });
        return result === null ? undefined : simpleValue(Number(String(result)), format);
      });
    },
  }),
});

export const bucketSelector: AggregationDefinition = defineAggregation({
  name: "bucket_selector",
  help: "Keeps the buckets whose metrics pass a script, like SQL's HAVING.",
  family: "pipeline",
  errorType: Fault.malformed,
  parameters: {
    buckets_path: variablesParameter,
    script: required(scriptKind, "Whether to keep a bucket, as in `params.total > 200`."),
    gap_policy: gapParameter,
  },
  place: placeScript,
  prepare: (values, { shards: [shard] }) => ({
    arrange(buckets) {
      const script = shard.compile(values.script, "bucket_selector");
      return buckets.filter((listed) =>
        script.runAsBoolean({ buckets: { variables: variablesOf(listed, values) } }),
      );
    },
  }),
});

interface SortRule {
  readonly path: string;
  readonly sign: number;
}

/** The real server reads a field's sort here, and uses only its `order`. */
const directionKind = kinds.objectOf(FIELD_SORT_PARAMETERS, { feature: "sort" });

const rulesKind: ValueKind<SortRule[]> = {
  shape: { kind: "list", item: { kind: "any" } },
  read(value, reading) {
    const entries = kinds
      .listOf(kinds.anything)
      .read(value instanceof JsonObject ? [value] : value, reading);
    return entries
      .flatMap((entry): [string, Json][] =>
        typeof entry === "string" ? [[entry, "asc"]] : [...kinds.object.read(entry, reading)],
      )
      .map(([path, order]) => {
        if (/^_(score|script|geo_distance)$/.test(path)) {
          throw illegalArgument("Each entry of [sort] must name a metric, [_count] or [_key]");
        }
        const body = typeof order === "string" ? JsonObject.of({ order }) : order;
        return { path, sign: signOf(directionKind.read(body, reading)) };
      });
  },
};

/** A bucket's key in parts, of which only a `composite` or `multi_terms` has several. */
function keyParts({ bucket, label }: ListedBucket): (Key | null)[] {
  const key = memberOf(bucket, "key") ?? label;
  const parts = key instanceof Map ? [...key.values()] : [key].flat();
  return parts.map((part) =>
    part === null || typeof part === "string" ? part : (numberIn(part) ?? String(part)),
  );
}

function compareParts(left: readonly (Key | null)[], right: readonly (Key | null)[]): number {
  return left.reduce<number>((order, part, at) => {
    const other = right[at];
    if (part === null || other === null) return order || Number(!other) - Number(!part);
    return order || compareKeys(part, other);
  }, 0);
}

export const bucketSort: AggregationDefinition = defineAggregation({
  name: "bucket_sort",
  help: "Orders the buckets that the enclosing aggregation returned, and keeps a page of them.",
  family: "pipeline",
  parameters: {
    sort: optional(rulesKind, "Paths to metrics, `_count` or `_key`.", []),
    from: optional(kinds.atLeast(0, kinds.integer), "How many buckets to pass over.", 0),
    size: optional(kinds.atLeast(1, kinds.integer), "How many buckets to keep. Default: all."),
    gap_policy: gapParameter,
  },
  place({ sort, from, size }, placement) {
    const inputs = inputsOf(
      sort.map(({ path }) => path),
      placement,
    );
    checkHasParent(placement);
    if (sort.length > 0 || from > 0 || size !== undefined) return inputs;
    throw invalidPipeline(`[${placement.aggregation.name}] needs a [sort], a [from] or a [size]`);
  },
  prepare: ({ sort, from, size = Infinity, gap_policy: gaps }) => ({
    arrange(buckets) {
      const rows = buckets.map((listed) => ({
        listed,
        values: sort.map(({ path }) => {
          if (path === "_key") return keyParts(listed);
          const value = valueAt(listed.bucket, stepsOf(path), gaps);
          return isValue(value) ? [value] : undefined;
        }),
      }));
      return rows
        .filter(({ values }) => sort.length === 0 || values.some(Boolean))
        .sort((left, right) =>
          sort.reduce((order, { sign }, at) => {
            const [one, other] = [left.values[at], right.values[at]];
            return (
              order ||
              (one && other ? sign * compareParts(one, other) : Number(!one) - Number(!other))
            );
          }, 0),
        )
        .slice(from, from + size)
        .map(({ listed }) => listed);
    },
  }),
});
