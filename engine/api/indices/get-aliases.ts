import { printAliases } from "../../indices/alias";
import { fitsPattern } from "../../patterns/name-pattern";
import type { Route } from "../route";
import { CLUSTER_PARAMETERS, indicesOf, perIndex, RESOLVE_PARAMETERS } from "./resolve-options";

/** Whether patterns choose an alias. One that starts with `-` takes names back. */
export function choosesAlias(patterns: readonly string[], name: string): boolean {
  let isChosen = false;
  for (const pattern of patterns) {
    if (pattern.startsWith("-")) isChosen &&= !fitsPattern(pattern.slice(1), name);
    else isChosen ||= pattern === "_all" || fitsPattern(pattern, name);
  }
  return isChosen;
}

function isWildcard(pattern: string): boolean {
  return pattern === "_all" || pattern.includes("*");
}

export const getAliases: Route = {
  methods: ["GET", "HEAD"],
  paths: ["/_alias", "/_aliases", "/_alias/{name}", "/{index}/_alias", "/{index}/_alias/{name}"],
  help: "Shows aliases, with their filters and routing.",
  parameters: [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS],
  handle(request) {
    const patterns = request.path.name?.split(",");
    const all = perIndex(indicesOf(request, { expandWildcards: ["all"] }), (index) => ({
      aliases: printAliases(
        [...index.aliases].filter(([name]) => !patterns || choosesAlias(patterns, name)),
      ),
    }));
    if (!patterns) return { body: all };
    const found = [...all].filter(([, { aliases }]) => aliases.size > 0);
    // Up to the first wildcard, even a name that starts with `-` is expected to exist.
    const firstWildcard = [...patterns, "*"].findIndex(isWildcard);
    const isExpected = (name: string, at: number): boolean =>
      !isWildcard(name) &&
      !(at > firstWildcard && name.startsWith("-")) &&
      !patterns
        .slice(Math.max(at + 1, firstWildcard))
        .some((later) => later.startsWith("-") && fitsPattern(later.slice(1), name));
    const missing = [...new Set(patterns.filter(isExpected))]
      .filter((name) => !found.some(([, { aliases }]) => aliases.has(name)))
      .sort();
    if (missing.length === 0) return { body: new Map(found) };
    // Unlike any other error, this one is a bare sentence beside what was found.
    const error = `${missing.length > 1 ? "aliases" : "alias"} [${missing}] missing`;
    const body = new Map<string, unknown>([["error", error], ["status", 404], ...found]);
    return { status: 404, body };
  },
};
