import { illegalArgument } from "../errors";
import { fitsPattern } from "../patterns/name-pattern";
import { conventions } from "../runtime";
import type { Alias } from "./alias";
import type { ResolvedIndex, ResolveOptions } from "./contracts";
import type { LiveIndex } from "./live-index";
import { indexNotFound, invalidName } from "./names";
import { withDateMath } from "./date-math-name";

export interface Resolved extends ResolvedIndex {
  readonly index: LiveIndex;
}

export interface Resolving extends ResolveOptions {
  /** For APIs that must be given the indices' own names, such as deleting one. */
  readonly refusesAliases?: boolean;
}

/** An index, reached by its own name, or through an alias or a data stream. */
export interface Reach {
  readonly name: string;
  readonly index: LiveIndex;
  readonly alias?: Alias;
  readonly isDataStream?: boolean;
}

export function allReaches(indices: Iterable<LiveIndex>): Reach[] {
  return [...indices].flatMap((index): Reach[] => [
    { name: index.name, index },
    ...Array.from(index.aliases, ([name, alias]) => ({ name, index, alias })),
    ...(index.dataStream ? [{ name: index.dataStream.name, index, isDataStream: true }] : []),
  ]);
}

/** Whether the index can serve the purpose. Throws, unless it is closed and may be passed over. */
export function isAvailable(index: LiveIndex, options: Resolving): boolean {
  const { purpose, ignoreUnavailable } = options;
  if (purpose === "metadata") return true;
  if (index.isClosed && ignoreUnavailable) return false;
  index.checkOpen();
  if (!purpose) index.checkUnblocked("reading");
  return true;
}

/** Resolves names, aliases, patterns and exclusions, joined by commas. */
export function resolveExpression(
  expression: string | undefined,
  indices: Iterable<LiveIndex>,
  options: Resolving,
): Resolved[] {
  return combine(reachesFor(expression, indices, options));
}

/** The names that an expression chooses, each with every index that it leads to. */
export function reachesFor(
  expression: string | undefined,
  indices: Iterable<LiveIndex>,
  options: Resolving,
): Reach[] {
  const { ignoreUnavailable, allowNoIndices = true, expandWildcards = ["open"] } = options;
  const everything = allReaches(indices);
  const isAll = !expression || expression === "_all" || expression === "*";
  const usable = everything.filter(({ alias, isDataStream }) =>
    options.refusesAliases ? !alias && !isDataStream : !alias || !isAll,
  );
  const notFound = (name: string): Error =>
    indexNotFound(
      name,
      usable.map((reach) => reach.name),
    );
  const expands = (state: string): boolean =>
    expandWildcards.includes(state) || expandWildcards.includes("all");
  const isVisible = ({ name, index, alias, isDataStream }: Reach, pattern: string): boolean =>
    expands("hidden") ||
    !(alias
      ? alias.is_hidden
      : isDataStream
        ? index.dataStream?.isHidden
        : index.settings.boolean("hidden")) ||
    (name.startsWith(".") && pattern.startsWith("."));

  const chosen = new Set<Reach>();
  let sawWildcard = false;
  const { excludesAnyName } = conventions();
  for (const [at, part] of (isAll ? ["*"] : expression.split(",")).entries()) {
    if (part.startsWith("_")) throw invalidName(part, "index", "it starts with _");
    const isExclusion: boolean =
      (sawWildcard || (excludesAnyName && at > 0)) && part.startsWith("-");
    const pattern: string = withDateMath(isExclusion ? part.slice(1) : part);
    const isWildcard: boolean = pattern.includes("*");
    const found = usable.filter((reach) =>
      isWildcard
        ? expands(reach.index.isClosed ? "closed" : "open") &&
          fitsPattern(pattern, reach.name) &&
          isVisible(reach, pattern)
        : reach.name === pattern,
    );
    sawWildcard ||= isWildcard;
    if (isExclusion && excludesAnyName && found.length === 0) continue;
    if (found.length === 0 && (isWildcard ? !allowNoIndices : !ignoreUnavailable)) {
      if (!everything.some((reach) => reach.name === pattern && reach.alias))
        throw notFound(pattern);
      throw illegalArgument(`[${pattern}] is an alias, and this API needs the names of indices`);
    }
    for (const reach of found) chosen[isExclusion ? "delete" : "add"](reach);
  }
  const available = [...chosen].filter(({ index }) => isAvailable(index, options));
  if (available.length === 0 && !allowNoIndices) throw notFound(expression ?? "_all");
  return available;
}

/** One way in with no filter lifts the filters of the others, and so for routing. */
export function combine(reaches: Iterable<Reach>): Resolved[] {
  const byIndex = new Map<LiveIndex, (Alias | undefined)[]>();
  for (const { index, alias } of reaches)
    byIndex.set(index, [...(byIndex.get(index) ?? []), alias]);
  return Array.from(byIndex, ([index, aliases]): Resolved => {
    const filters = aliases.flatMap((alias) => alias?.filter ?? []);
    const routings = aliases.flatMap((alias) => alias?.search_routing ?? []);
    return {
      index,
      aliasFilters: filters.length === aliases.length ? filters : [],
      routing: routings.length === aliases.length ? routings.join(",").split(",") : undefined,
    };
  }).sort((one, other) => (one.index.name < other.index.name ? -1 : 1));
}
