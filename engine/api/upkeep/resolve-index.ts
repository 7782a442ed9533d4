import type { LiveIndex } from "../../indices/live-index";
import { type Reach, reachesFor } from "../../indices/resolve";
import { conventions } from "../../runtime";
import { RESOLVE_PARAMETERS, resolveOptions } from "../indices/resolve-options";
import type { Route } from "../route";

function describeIndex({ name, aliases, isClosed, settings, dataStream }: LiveIndex): unknown {
  return {
    name,
    aliases: aliases.size > 0 ? [...aliases.keys()].sort() : undefined,
    attributes: [
      isClosed ? "closed" : "open",
      ...(settings.boolean("hidden") ? ["hidden"] : []),
    ].sort(),
    data_stream: dataStream?.name,
    mode: conventions().describesIndexModes ? "standard" : undefined,
  };
}

/** By name, each with the indices that it leads to. */
function grouped(reaches: readonly Reach[]): [string, LiveIndex[]][] {
  const names = [...new Set(reaches.map(({ name }) => name))].sort();
  const sorted = reaches.toSorted((one, other) => (one.index.name < other.index.name ? -1 : 1));
  return names.map((name) => [
    name,
    sorted.filter((each) => each.name === name).map(({ index }) => index),
  ]);
}

export const resolveIndex: Route = {
  methods: ["GET"],
  paths: ["/_resolve/index/{name}"],
  help: "Lists the indices, aliases and data streams that names and patterns stand for.",
  parameters: RESOLVE_PARAMETERS,
  unsupportedParameters: ["mode"],
  handle({ catalog, path, url }) {
    const { ignoreUnavailable = !conventions().describesIndexModes, ...options } =
      resolveOptions(url);
    // Alone, `*` would leave the aliases out.
    const expression = path.name!.replace(/^(\*|_all)$/, "**");
    const reach = (expandWildcards: readonly string[]): Reach[] =>
      reachesFor(expression, catalog.allIndices(), {
        ...options,
        expandWildcards,
        ignoreUnavailable,
        purpose: "metadata",
      });
    const states = options.expandWildcards ?? ["open"];
    // An alias is listed whether its indices are open or closed.
    const aliases = reach(states.includes("none") ? states : [...states, "open", "closed"]);
    const found = reach(states);
    const namesOf = (indices: readonly LiveIndex[]): string[] => indices.map(({ name }) => name);
    return {
      body: {
        indices: grouped(found.filter((each) => !each.alias && !each.isDataStream)).map(
          ([, [index]]) => describeIndex(index),
        ),
        aliases: grouped(aliases.filter((each) => each.alias)).map(([name, indices]) => ({
          name,
          indices: namesOf(indices),
        })),
        data_streams: grouped(found.filter((each) => each.isDataStream)).map(([name, indices]) => ({
          name,
          backing_indices: namesOf(indices),
          timestamp_field: indices[0].dataStream?.timestampField,
        })),
      },
    };
  },
};
