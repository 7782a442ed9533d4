import { type Json, JsonObject } from "../../json";
import type { ScriptContext } from "../core/script";
import { invalid, nullPointer } from "../core/script-error";
import type { TypeName } from "../syntax/tree";
import { toJson } from "../values/json-values";
import type { Value } from "../values/value";

/** The most values that a runtime field may have in one document. */
const MAX_EMITTED = 100;

/** The parameters of each `emit` that a runtime field's script has. */
export const EMITS: Partial<Record<ScriptContext, readonly (readonly TypeName[])[]>> = {
  keyword_field: [["String"]],
  long_field: [["long"]],
  double_field: [["double"]],
  date_field: [["long"]],
  boolean_field: [["boolean"]],
  ip_field: [["String"]],
  geo_point_field: [["double", "double"]],
  derived_field: [["def"], ["double", "double"]],
  composite_field: [["String", "def"], ["Map"]],
};

let emitted: Json[] = [];

/** All that `run` emits. A point is `[lon, lat]`, and a composite's value is `[name, value]`. */
export function collectEmitted(run: () => void): Json[] {
  const outer = emitted;
  const own = (emitted = []);
  try {
    run();
  } finally {
    emitted = outer;
  }
  return own;
}

export function emit(context: ScriptContext, args: readonly Value[]): null {
  const [first, second] = args.map((value) => toJson(value));
  if (first === null) throw nullPointer("[emit] cannot take null");
  if (context === "composite_field") {
    for (const pair of first instanceof JsonObject ? first : [[first, second]]) emitted.push(pair);
  } else if (emitted.push(args.length === 2 ? [second, first] : first) > MAX_EMITTED) {
    throw invalid(`A runtime field emitted more than the limit of ${MAX_EMITTED} values`);
  }
  return null;
}
