import { illegalArgument, unsupported } from "../errors";
import type { ResolvedIndex, ResolveOptions } from "../indices/contracts";
import { JsonObject } from "../json";
import type { ShardAddress } from "./search-shard";

/** The shards that a search is aimed at. */
export interface SearchTarget {
  readonly indices: readonly ResolvedIndex[];
  /** The names that the request gave, if any. */
  readonly expression?: string;
  /** How other names in the body, such as those of `indices_boost`, are resolved. */
  readonly resolving?: ResolveOptions;
  readonly routing?: readonly string[];
  readonly preference?: string;
}

/** Each shard has one copy here, so these change nothing. */
const COPY_PREFERENCES = /^(_local|_only_local|_primary|_primary_first|_replica_first)$/;
const NODE_PREFERENCES = /^(_only_nodes:|_prefer_nodes:|_replica$|_search_replica$)/;

/** The indices as a request with `runtime_mappings` or `derived` sees them. */
export function withRuntimeFields(
  indices: readonly ResolvedIndex[],
  definitions: JsonObject | undefined,
): readonly ResolvedIndex[] {
  return indices.map((resolved) => {
    const { mapping: own, shards } = resolved.index;
    if (!definitions?.size && !own.hasDerived) return resolved;
    const mapping = own.withRuntimeFields(definitions ?? new JsonObject(), shards);
    return { ...resolved, index: Object.create(resolved.index, { mapping: { value: mapping } }) };
  });
}

export function shardsOf({ indices, routing, preference }: SearchTarget): ShardAddress[] {
  const preferred = preferredShards(preference);
  const addresses: ShardAddress[] = [];
  for (const resolved of indices) {
    const { index } = resolved;
    const routed =
      resolved.shardNumbers ??
      routingFor(resolved.routing, routing)?.flatMap((value) => index.shardsFor(value));
    for (let number = 0; number < index.shards.length; number++) {
      if (routed?.includes(number) === false || preferred?.includes(number) === false) continue;
      addresses.push({ index, aliasFilters: resolved.aliasFilters, number });
    }
  }
  return addresses;
}

/** An alias's routing narrows the request's. If nothing is left, every shard is searched. */
function routingFor(
  ofAlias: readonly string[] | undefined,
  ofRequest: readonly string[] | undefined,
): readonly string[] | undefined {
  const values = ofAlias?.filter((value) => ofRequest?.includes(value) ?? true) ?? ofRequest;
  return values?.length ? values : undefined;
}

function preferredShards(preference: string = ""): number[] | undefined {
  const [, numbers, rest = ""] = /^(?:_shards:(\d+(?:,\d+)*)(?:\||$))?(.*)$/s.exec(preference)!;
  if (NODE_PREFERENCES.test(rest)) throw unsupported(`the preference [${rest}]`);
  if (rest.startsWith("_") && !COPY_PREFERENCES.test(rest)) {
    throw illegalArgument(`[${rest}] is not a preference`);
  }
  return numbers?.split(",").map(Number);
}
