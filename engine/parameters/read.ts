import { badRequest, didYouMean, Fault } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import type { ParameterTable, Values } from "./parameter";
import { refusalOf, rulesFor } from "./rules";

export interface ReadOptions {
  /** What the parameters belong to, such as `match`. */
  readonly owner: string;
  /** Its key in the dialect's rules for parameters, such as `query:match`. Default: `owner`. */
  readonly feature?: string;
  /** The error type for an unknown key or a badly shaped value. Default: `Fault.malformed`. */
  readonly errorType?: string;
  /** The error type for a missing parameter. Default: `errorType`. */
  readonly missingType?: string;
  /** Keys that the caller reads itself. */
  readonly except?: readonly string[];
}

interface TableSummary {
  readonly fallbacks: Readonly<Record<string, unknown>>;
  readonly required: readonly string[];
}

/** Walking a long table costs more than reading the two or three keys that a request gives. */
const summaries = new WeakMap<ParameterTable, TableSummary>();

function summaryOf(table: ParameterTable): TableSummary {
  let summary = summaries.get(table);
  if (summary) return summary;
  const keys = Object.keys(table);
  summary = {
    fallbacks: Object.fromEntries(keys.map((key) => [key, table[key].fallback])),
    required: keys.filter((key) => table[key].isRequired),
  };
  summaries.set(table, summary);
  return summary;
}

/** Reads an object by its table. No key is ignored: an unknown one is an error. */
export function readParameters<Table extends ParameterTable>(
  object: Json | undefined,
  table: Table,
  options: ReadOptions,
): Values<Table> {
  const { owner, errorType = Fault.malformed, missingType = errorType, except } = options;
  if (!(object instanceof JsonObject)) {
    throw badRequest(errorType, `[${owner}] must be an object, but is ${kindOf(object)}`);
  }
  const { fallbacks, required } = summaryOf(table);
  const values = { ...fallbacks };
  const rules = rulesFor(options.feature ?? owner);
  for (const [key, value] of object) {
    if (except?.includes(key)) continue;
    const refusal = rules && refusalOf(rules, key, owner, { object, key });
    if (rules?.[key]?.kind === "inert") continue;
    if (refusal || !Object.hasOwn(table, key)) {
      throw badRequest(errorType, `[${owner}] has no parameter [${key}]`, {
        place: { object, key },
        hint: refusal ?? didYouMean(key, Object.keys(table)),
      });
    }
    const place = { object, key, part: "value" } as const;
    const read = table[key].kind.read(value, { owner, key, place, errorType });
    if (read !== undefined) values[key] = read;
  }
  const missing = required.find((key) => values[key] === undefined);
  if (missing)
    throw badRequest(missingType, `[${owner}] needs [${missing}]`, { place: { object } });
  return values as Values<Table>;
}
