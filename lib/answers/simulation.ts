// Reads an ingest pipeline's `_simulate` as what each step did to each document.
import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { inlineText } from "../text/wording";
import { at, listAt, type MaybeJson, textAt } from "./members";
import { readError } from "./refusal";

export interface FieldChange {
  readonly field: string;
  /** Each is absent where the field is. */
  readonly before?: string;
  readonly after?: string;
}

export interface SimulatedStep {
  readonly title: string;
  /** Such as `skipped` or `error`. Absent where it simply ran. */
  readonly status?: string;
  readonly reason?: string;
  readonly changes: readonly FieldChange[];
}

export interface SimulatedDocument {
  readonly given: string;
  readonly steps: readonly SimulatedStep[];
  /** Whether the steps are the processors, and not the pipeline as one. */
  readonly isVerbose: boolean;
}

export function readSimulated(result: Json, given: MaybeJson): SimulatedDocument {
  const isVerbose = at(result, "processor_results") !== undefined;
  let fields = fieldsOf(at(given, "_source"));
  let index = textAt(given, "_index") ?? "_index";
  const steps = (isVerbose ? listAt(result, "processor_results") : [result]).map((step) => {
    const error = at(step, "error") ?? at(step, "ignored_error", "error");
    const status = textAt(step, "status") ?? (step === null ? "dropped" : error && "error");
    const names = [textAt(step, "processor_type") ?? "The whole pipeline", textAt(step, "tag")];
    const [before, earlierIndex] = [fields, index];
    if (at(step, "doc")) fields = fieldsOf(at(step, "doc", "_source"));
    index = textAt(step, "doc", "_index") ?? index;
    const moved = index === earlierIndex ? [] : [{ field: "_index", after: index }];
    return {
      title: names.filter(Boolean).join(" · "),
      status: status && status !== "success" ? String(status).replaceAll("_", " ") : undefined,
      reason: error ? readError(error).reason : undefined,
      changes: [...moved, ...changesBetween(before, fields)],
    };
  });
  return { given: inlineText(at(given, "_source") ?? ""), steps, isVerbose };
}

function fieldsOf(
  source: MaybeJson,
  prefix: string = "",
  found: Map<string, Json> = new Map(),
): Map<string, Json> {
  if (!(source instanceof JsonObject)) return found;
  for (const [key, value] of source) {
    if (value instanceof JsonObject && value.size > 0) fieldsOf(value, `${prefix}${key}.`, found);
    else found.set(prefix + key, value);
  }
  return found;
}

function changesBetween(before: Map<string, Json>, after: Map<string, Json>): FieldChange[] {
  const textOf = (value: MaybeJson): string | undefined =>
    value === undefined ? undefined : printJson(value);
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((field) => ({ field, before: textOf(before.get(field)), after: textOf(after.get(field)) }))
    .filter((change) => change.before !== change.after);
}
