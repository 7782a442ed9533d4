// A real server rewrites some queries before it runs them. An aggregation that holds such a query
// is rebuilt, as are those around it, and a rebuilt aggregation answers with an empty `meta`.
import type { DateFormat, TimeZone } from "../dates";
import type { Query } from "../queries";
import type { SearchShard } from "../shards/search-shard";

const LOOKS_UP_ITS_FIELD = new Set(["term", "terms", "prefix", "wildcard", "range", "exists"]);
const FOLDS_MATCH_NONE = new Set(["must", "filter"]);

export function isRewritten(query: Query, shard: SearchShard): boolean {
  const { type, field: name, values, children } = query;
  if (type === "wrapper" || (type === "bool" && children.length === 0)) return true;
  if (type === "terms" || type === "ids") {
    const isLookup = !Array.isArray(values.values);
    if (isLookup || (values.values as unknown[]).length === 0) return true;
  }
  if (name !== undefined && LOOKS_UP_ITS_FIELD.has(type)) {
    const { mapping } = shard.index;
    const field = mapping.field(name);
    if (!field)
      return type !== "exists" || (!mapping.object(name) && mapping.fieldNames(name).length === 0);
    if (field.isConstant) return type !== "exists";
    const { dateFormat } = field;
    return (
      type === "range" &&
      dateFormat !== undefined &&
      isAllOrNothing(query, field.name, dateFormat, shard)
    );
  }
  return children.some(
    ({ role, query: child }) =>
      (child.type === "match_none" && FOLDS_MATCH_NONE.has(role)) || isRewritten(child, shard),
  );
}

/** Whether a range of dates holds all of the shard's dates, or lies wholly beside them. */
function isAllOrNothing(
  { values }: Query,
  field: string,
  own: DateFormat,
  { store, environment }: SearchShard,
): boolean {
  const column = store.numbers(field);
  if (!column) return true;
  const format = (values.format as DateFormat | undefined) ?? own;
  const instant = (key: string, roundUp: boolean, step: number): number | undefined => {
    if (values[key] === undefined) return undefined;
    const zone = values.time_zone as TimeZone | undefined;
    return format.parseMath(String(values[key]), () => environment.now, { zone, roundUp }) + step;
  };
  const first =
    instant("gt", true, 1) ?? instant("gte", false, 0) ?? instant("from", false, 0) ?? -Infinity;
  const last =
    instant("lt", false, -1) ?? instant("lte", true, 0) ?? instant("to", true, 0) ?? Infinity;
  let [least, greatest] = [Infinity, -Infinity];
  for (const date of column.values.subarray(0, column.ranges.total)) {
    if (date < least) least = date;
    if (date > greatest) greatest = date;
  }
  return (first <= least && last >= greatest) || greatest < first || least > last;
}
