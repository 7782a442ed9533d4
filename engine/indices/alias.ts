import { Fault, illegalArgument } from "../errors";
import { type Json, JsonObject } from "../json";
import { kinds, optional, readParameters, type Values } from "../parameters";

export const ALIAS_PARAMETERS = {
  filter: optional(
    { ...kinds.object, shape: { kind: "query", context: "filter" } },
    "A query that limits what searches through the alias see.",
  ),
  routing: optional(kinds.string, "Sets both `index_routing` and `search_routing`."),
  index_routing: optional(kinds.string, "The routing of documents written through the alias."),
  search_routing: optional(kinds.string, "Routing values, with commas, for searches through it."),
  is_write_index: optional(kinds.boolean, "Whether writes to the alias go to this index."),
  is_hidden: optional(kinds.boolean, "Leave the alias out of wildcard patterns."),
} as const;

/** What an alias means for one of its indices. */
export type Alias = Omit<Values<typeof ALIAS_PARAMETERS>, "routing">;

export function toAlias(values: Values<typeof ALIAS_PARAMETERS>): Alias {
  const { routing, index_routing = routing, search_routing = routing } = values;
  if (index_routing?.includes(",")) {
    throw illegalArgument(`An alias can have only one [index_routing], but has [${index_routing}]`);
  }
  return {
    filter: values.filter?.size ? values.filter : undefined,
    index_routing: index_routing || undefined,
    search_routing: search_routing || undefined,
    is_write_index: values.is_write_index,
    is_hidden: values.is_hidden,
  };
}

/** Reads `{name: definition}`. */
export function readAliases(json: Json | undefined): Map<string, Alias> {
  const aliases = new Map<string, Alias>();
  for (const [owner, definition] of json instanceof JsonObject ? json : []) {
    const options = { owner, errorType: Fault.badArgument };
    aliases.set(owner, toAlias(readParameters(definition, ALIAS_PARAMETERS, options)));
  }
  return aliases;
}

export function printAliases(aliases: Iterable<readonly [string, Alias]>): JsonObject {
  const sorted = [...aliases].sort(([one], [other]) => (one < other ? -1 : 1));
  return new JsonObject(sorted.map(([name, alias]) => [name, JsonObject.of(alias)]));
}
