import { isScalar, JsonObject } from "../json";
import { asObject, clause, objectOf } from "./edit";
import type { Notes } from "./notes";
import { OLD_FILTERS } from "./old-filters";
import { isMarkedAsQuery, type OldForm } from "./old-form";
import { OLD_PARAMETERS, OLD_QUERIES } from "./old-queries";

const OLD_TYPE_FORMS = new Map<string, OldForm>(Object.entries({ ...OLD_FILTERS, ...OLD_QUERIES }));
const OLD_PARAMETER_FORMS = new Map<string, OldForm>(Object.entries(OLD_PARAMETERS));

const CACHING = "filters are cached by themselves, by how often they are used and what they cost";

/** A clause, and whether it stands where 1.x expected a filter. */
export interface PlacedClause {
  readonly json: JsonObject;
  readonly isFilter: boolean;
}

/**
 * The clause as it is written today. Those inside it are left for their own turn, and so is
 * whatever is malformed. A name among `types` is never taken for an old one.
 */
export function modernClause(
  given: PlacedClause,
  types: ReadonlySet<string>,
  notes: Notes,
): PlacedClause {
  let { json, isFilter } = given;
  for (;;) {
    isFilter &&= !isMarkedAsQuery(json);
    const modern = json.size === 1 ? afterOneForm(json, isFilter, types, notes) : undefined;
    if (!modern) return { json, isFilter };
    if (modern.start < 0) modern.start = json.start;
    json = modern;
  }
}

function afterOneForm(
  json: JsonObject,
  isFilter: boolean,
  types: ReadonlySet<string>,
  notes: Notes,
): JsonObject | undefined {
  const [[type, given]] = json;
  const form = (types.has(type) ? OLD_PARAMETER_FORMS : OLD_TYPE_FORMS).get(type);
  const isList = form && Array.isArray(given) && (type === "and" || type === "or");
  const body = isList ? objectOf({ filters: given }) : asObject(given);
  if (!body) return undefined;
  // Alone in a body, `_cache` may be the name of a field.
  const isCached = isScalar(body.get("_cache") ?? body.get("_cache_key")) && body.size > 1;
  if (isCached) return clause(type, notes.drop(body, { _cache: CACHING, _cache_key: CACHING }));
  return form?.(body, { notes, isFilter, json });
}

/** Whether 1.x expected a filter in the parameter `key`, whose scores count only in `query` context. */
export function holdsFilter(
  key: string,
  context: "query" | "filter",
  parent?: { readonly type: string; readonly isFilter: boolean },
): boolean {
  if (parent?.type === "bool" && key !== "filter") return parent.isFilter;
  return context === "filter" && key !== "query" && key !== "negative";
}
