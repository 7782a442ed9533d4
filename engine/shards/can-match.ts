import type { Index } from "../indices/contracts";
import { type Json, JsonObject } from "../json";
import { parseQuery } from "../queries";
import { MatchNonePrimitive } from "../queries/primitives";
import { type SearchEnvironment, SearchShard } from "./search-shard";

/** Queries that a real server settles from the mapping alone, where it can. */
const SETTLED_BY_MAPPING = /^(match_none|term|terms|exists|prefix|wildcard)$/;

/** False only where a real server can tell, without searching, that no document matches. */
export function shardCanMatch(
  environment: SearchEnvironment,
  index: Index,
  number: number,
  query: JsonObject,
): boolean {
  const bound = (json: Json): SearchShard["main"] => {
    const query = parseQuery(json, environment.syntax);
    return new SearchShard(environment, { index, aliasFilters: [], number }, { query }).main;
  };
  const mayMatch = (json: Json): boolean => {
    const [[type, body]] = json as JsonObject;
    const clauses = (key: string): Json[] => [(body as JsonObject).get(key) ?? []].flat();
    if (type === "constant_score") return clauses("filter").every(mayMatch);
    if (type === "bool") {
      const [needed, optional] = [[...clauses("must"), ...clauses("filter")], clauses("should")];
      return needed.length > 0 || optional.length === 0
        ? needed.every(mayMatch)
        : optional.some(mayMatch);
    }
    if (type === "range") {
      const [[name, bounds]] = body as Map<string, JsonObject>;
      if (!index.mapping.field(name)?.type.startsWith("date"))
        return index.mapping.field(name) !== undefined;
      // The range meets the span of the shard's dates if each of its ends alone matches one.
      return [/^(gte?|from)$/, /^(lte?|to)$/].every((end) => {
        const half = new JsonObject([...bounds].filter(([key]) => !end.test(key)));
        return (
          bound(JsonObject.of({ range: new JsonObject([[name, half]]) })).weight.matches().size > 0
        );
      });
    }
    return !SETTLED_BY_MAPPING.test(type) || !(bound(json).primitive instanceof MatchNonePrimitive);
  };
  return mayMatch(query);
}
