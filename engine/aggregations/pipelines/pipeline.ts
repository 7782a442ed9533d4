// What pipeline aggregations share: their parameters, where each may stand, and a value's answer.
import { badRequest, didYouMean, type EngineError, Fault } from "../../errors";
import { jsonDouble } from "../../json";
import type { ValueFormat } from "../../mapping/values/value-format";
import { kinds, optional, type Parameter, required, type ValueKind } from "../../parameters";
import { failingAs } from "../../queries/failures";
import { conventions } from "../../runtime";
import type { Aggregation, Placement } from "../aggregation";
import { type GapPolicy, elementsOf } from "./buckets-path";

const pathsKind: ValueKind<string[]> = {
  ...kinds.oneOrMany(kinds.string),
  shape: kinds.string.shape,
};

export const pathParameter: Parameter<string[]> = required(
  pathsKind,
  "The metric to read, such as `sales`, `prices.avg`, `months>sales` or `_count`.",
);

const policyKind = kinds.choice<GapPolicy>("skip", "insert_zeros", "keep_values");

export const gapParameter: Parameter<GapPolicy> = optional(
  malformedIfBad(policyKind),
  "What to do with a bucket that is empty or has no value.",
  "skip",
);

/** For values that the real server checks by hand, whatever reads the rest. */
export function malformedIfBad<T>(kind: ValueKind<T>): ValueKind<T> {
  return failingAs(Fault.malformed, {
    ...kind,
    read: (value, reading) => kind.read(value, { ...reading, errorType: Fault.malformed }),
  });
}

export const numberFormatParameter: Parameter<string | undefined> = optional(
  kinds.string,
  "A number format such as `0.00`, which adds `value_as_string`.",
);

export function invalidPipeline(reason: string, hint?: string): EngineError {
  return badRequest(Fault.invalidRequest, reason, { hint });
}

/** The aggregations beside a pipeline that its paths start at. Refuses a name that none has. */
export function inputsOf(paths: readonly string[], { siblings }: Placement): Aggregation[] {
  return paths.flatMap((path) => aggregationsOn(path, siblings).slice(0, 1));
}

/** The aggregation that each element of a path names. */
export function aggregationsOn(path: string, siblings: readonly Aggregation[]): Aggregation[] {
  const found: Aggregation[] = [];
  for (const [name] of elementsOf(path)) {
    const last = found.at(-1);
    if (name === "_count" || name === "_key" || last?.definition.family === "pipeline") break;
    const level = last?.children ?? siblings;
    const next = level.find((each) => each.name === name);
    if (!next) {
      const where = last ? `inside [${last.name}]` : "beside this one";
      throw invalidPipeline(
        `[buckets_path] is [${path}], but there is no aggregation [${name}] ${where}`,
        didYouMean(
          name,
          level.map((each) => each.name),
        ) ?? "A path starts at the pipeline's own level, and only leads down.",
      );
    }
    found.push(next);
  }
  return found;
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
  takesHoles: boolean = false,
): Aggregation[] {
  const { aggregation, parent } = placement;
  const what = `[${aggregation.name}] is a [${aggregation.definition.name}]`;
  const inputs = inputsOf(paths, placement);
  if (paths.length === 0) throw invalidPipeline(`${what}, which needs a [buckets_path]`);
  if (!parent || !HISTOGRAMS.includes(parent.definition.name)) {
    throw invalidPipeline(
      `${what}, which must be directly inside one of [${HISTOGRAMS.join(", ")}]`,
    );
  }
  if (!takesHoles && (parent.settings as { min_doc_count?: number }).min_doc_count) {
    throw invalidPipeline(`${what}, so [${parent.name}] must have a [min_doc_count] of 0`);
  }
  return inputs;
}

/** The same for one that looks back over several buckets. */
export function placeInWindow(
  settings: { readonly buckets_path: readonly string[] },
  placement: Placement,
): Aggregation[] {
  return placeInSeries(settings, placement, conventions().windowsSpanHoles);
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
