import { badRequest, didYouMean } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import type { ParameterTable, Values } from "./parameter";

export interface ReadOptions {
  /** What the parameters belong to, such as `match`. */
  readonly owner: string;
  /** The error type for an unknown key or a badly shaped value. Default: `parsing_exception`. */
  readonly errorType?: string;
  /** The error type for a missing parameter. Default: `errorType`. */
  readonly missingType?: string;
  /** Keys that the caller reads itself. */
  readonly except?: readonly string[];
}

/** Reads an object by its table. No key is ignored: an unknown one is an error. */
export function readParameters<Table extends ParameterTable>(
  object: Json | undefined,
  table: Table,
  options: ReadOptions,
): Values<Table> {
  const { owner, errorType = "parsing_exception", missingType = errorType, except } = options;
  if (!(object instanceof JsonObject)) {
    throw badRequest(errorType, `[${owner}] must be an object, but is ${kindOf(object)}`);
  }
  const values: Record<string, unknown> = {};
  for (const [key, value] of object) {
    if (except?.includes(key)) continue;
    if (!Object.hasOwn(table, key)) {
      throw badRequest(errorType, `[${owner}] has no parameter [${key}]`, {
        place: { object, key },
        hint: didYouMean(key, Object.keys(table)),
      });
    }
    const place = { object, key, part: "value" } as const;
    values[key] = table[key].kind.read(value, { owner, key, place, errorType });
  }
  for (const key in table) {
    if (values[key] !== undefined) continue;
    if (table[key].isRequired) {
      throw badRequest(missingType, `[${owner}] needs [${key}]`, { place: { object } });
    }
    values[key] = table[key].fallback;
  }
  return values as Values<Table>;
}
