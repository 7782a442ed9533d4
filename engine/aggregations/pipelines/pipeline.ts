// What pipeline aggregations share: their parameters, where each may stand, and a value's answer.
import { badRequest, didYouMean, type EngineError, Fault } from "../../errors";
import { jsonDouble } from "../../json";
import type { ValueFormat } from "../../mapping/values/value-format";
import { kinds, optional, type Parameter, required, type ValueKind } from "../../parameters";
import type { Aggregation, Placement } from "../aggregation";
import { type GapPolicy, stepsOf } from "./buckets-path";

const pathsKind: ValueKind<string[]> = {
  ...kinds.oneOrMany(kinds.string),
  shape: kinds.string.shape,
};

export const pathParameter: Parameter<string[]> = required(
  pathsKind,
  "The metric to read, such as `sales`, `prices.avg`, `months>sales` or `_count`.",
);

export const gapParameter: Parameter<GapPolicy> = optional(
  kinds.choice<GapPolicy>("skip", "insert_zeros", "keep_values"),
  "What to do with a bucket that is empty or has no value.",
  "skip",
);

export const numberFormatParameter: Parameter<string | undefined> = optional(
  kinds.string,
  "A number format such as `0.00`, which adds `value_as_string`.",
);

export function invalidPipeline(reason: string, hint?: string): EngineError {
  return badRequest(Fault.invalidRequest, reason, { hint });
}

/** The aggregations beside a pipeline that its paths start at. Refuses a name that none has. */
export function inputsOf(paths: readonly string[], { siblings }: Placement): Aggregation[] {
  return paths.flatMap((path) => {
    const [name] = stepsOf(path);
    if (name === "_count" || name === "_key") return [];
    const input = siblings.find((each) => each.name === name);
    if (input) return input;
    const names = siblings.map((each) => each.name);
    throw invalidPipeline(
      `[buckets_path] is [${path}], but there is no aggregation [${name}] beside this one`,
      didYouMean(name, names) ?? "A path starts at the pipeline's own level, and only leads down.",
    );
  });
}

export function checkHasParent({ aggregation, parent }: Placement): void {
  if (parent) return;
  throw invalidPipeline(
    `[${aggregation.name}] is a [${aggregation.definition.name}], which must be inside another aggregation`,
    "Put it in the `aggs` of the aggregation whose buckets it works on.",
  );
}

const HISTOGRAMS = ["histogram", "date_histogram", "auto_date_histogram"];

/** For a pipeline that takes its parent's buckets as a series without holes. */
export function placeInSeries(
  { buckets_path: paths }: { readonly buckets_path: readonly string[] },
  placement: Placement,
): Aggregation[] {
  const { aggregation, parent } = placement;
  const what = `[${aggregation.name}] is a [${aggregation.definition.name}]`;
  const inputs = inputsOf(paths, placement);
  if (paths.length !== 1) throw invalidPipeline(`${what}, which takes one [buckets_path]`);
  if (!parent || !HISTOGRAMS.includes(parent.definition.name)) {
    throw invalidPipeline(
      `${what}, which must be directly inside one of [${HISTOGRAMS.join(", ")}]`,
    );
  }
  if ((parent.settings as { min_doc_count?: number }).min_doc_count) {
    throw invalidPipeline(`${what}, so [${parent.name}] must have a [min_doc_count] of 0`);
  }
  return inputs;
}

/** `{value, value_as_string}`. What is not finite is null. */
export function simpleValue(
  value: number,
  format: ValueFormat,
  name: string = "value",
): Record<string, unknown> {
  if (!Number.isFinite(value)) return { [name]: null };
  return {
    [name]: jsonDouble(value),
    [`${name}_as_string`]: format.isRaw ? undefined : format.text(value, true),
  };
}
