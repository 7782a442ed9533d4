import type { Index } from "../../indices/contracts";
import type { JsonObject } from "../../json";
import { kinds, optional, type Parameter } from "../../parameters";
import { parseQuery } from "../../queries";
import type { SearchEnvironment } from "../../search";
import { shardCanMatch } from "../../shards/can-match";

export const INDEX_FILTER: Parameter<JsonObject | undefined> = optional(
  { ...kinds.object, shape: { kind: "query", context: "filter" } },
  "Leaves out the indices that this query plainly cannot match, as by a range of dates.",
);

/** False only where a real server can tell, without searching, that no document matches. */
export function canMatch(
  environment: SearchEnvironment,
  index: Index,
  filter: JsonObject | undefined,
): boolean {
  if (!filter) return true;
  parseQuery(filter, environment.syntax);
  return index.shards.some((_, number) => shardCanMatch(environment, index, number, filter));
}
