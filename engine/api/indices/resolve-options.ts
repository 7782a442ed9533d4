import { illegalArgument } from "../../errors";
import type { ResolveOptions } from "../../indices/contracts";
import type { LiveIndex } from "../../indices/live-index";
import type { Resolving } from "../../indices/resolve";
import type { ApiRequest } from "../route";
import type { UrlParameters } from "../url-parameters";
import { clusterSetting } from "../../indices/cluster-settings";

const WILDCARD_STATES = ["open", "closed", "hidden", "none", "all"];

export const RESOLVE_PARAMETERS: readonly string[] = [
  "ignore_unavailable",
  "allow_no_indices",
  "expand_wildcards",
  "ignore_throttled",
];

/** How long to wait for other nodes, and which to ask. There are none. */
export const CLUSTER_PARAMETERS: readonly string[] = [
  "timeout",
  "master_timeout",
  "cluster_manager_timeout",
  "local",
];

export function resolveOptions(url: UrlParameters): ResolveOptions {
  const expandWildcards = url.list("expand_wildcards");
  const unknown = expandWildcards?.find((state) => !WILDCARD_STATES.includes(state));
  if (unknown) {
    throw illegalArgument(`[expand_wildcards] takes [${WILDCARD_STATES}], and not [${unknown}]`);
  }
  // Unlike other flags, these are not true when they are given with no value.
  const flag = (name: string): boolean | undefined =>
    url.string(name) ? url.boolean(name) : undefined;
  return {
    ignoreUnavailable: flag("ignore_unavailable"),
    allowNoIndices: flag("allow_no_indices"),
    expandWildcards,
  };
}

/** The indices that a request's path names. `defaults` are those of the API. */
export function indicesOf(request: ApiRequest, defaults: Resolving = {}): LiveIndex[] {
  const given = Object.entries(resolveOptions(request.url)).filter(([, is]) => is !== undefined);
  const options: Resolving = { purpose: "metadata", ...defaults, ...Object.fromEntries(given) };
  return request.catalog.resolve(request.path.index, options).map(({ index }) => index);
}

/** An answer with a member for each index. */
export function perIndex<T>(
  indices: readonly LiveIndex[],
  describe: (index: LiveIndex) => T,
): Map<string, T> {
  return new Map(indices.map((index) => [index.name, describe(index)]));
}

/** For an API that destroys or disables indices, which a cluster may keep from wildcards. */
export function checkNamesGiven({ catalog, path }: ApiRequest): void {
  const setting = "action.destructive_requires_name";
  if (clusterSetting(catalog, setting) !== "true" || !/\*|^_all$/.test(path.index ?? "*")) return;
  throw illegalArgument(`Wildcards and [_all] cannot be used here while [${setting}] is true`);
}
