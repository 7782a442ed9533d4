import type { Alias } from "../../indices/alias";
import type { LiveIndex } from "../../indices/live-index";
import { conventions } from "../../runtime";
import { choosesAlias } from "../indices/get-aliases";
import { CLUSTER_PARAMETERS, indicesOf } from "../indices/resolve-options";
import { measure } from "../indices/stats";
import type { Route } from "../route";
import { CAT_PARAMETERS, catReply, type Column } from "./cat-table";
import { healthOf } from "./health";

/** A closed index tells nothing of what it holds. */
function measured(index: LiveIndex): Partial<ReturnType<typeof measure>> {
  return index.isClosed ? {} : measure([index]);
}

const created = (index: LiveIndex): number => index.settings.integer("creation_date");

const INDEX_COLUMNS: readonly Column<LiveIndex>[] = [
  { names: ["health", "h"], read: (index) => healthOf([index]) },
  { names: ["status", "s"], read: (index) => (index.isClosed ? "close" : "open") },
  { names: ["index", "i", "idx"], read: (index) => index.name },
  { names: ["uuid", "id"], read: (index) => index.uuid },
  { names: ["pri", "p"], read: (index) => index.shards.length },
  { names: ["rep", "r"], read: (index) => index.settings.integer("number_of_replicas") },
  { names: ["docs.count", "dc", "docsCount"], read: (index) => measured(index).documents },
  {
    names: ["docs.deleted", "dd", "docsDeleted"],
    read: (index) => (index.isClosed ? undefined : 0),
  },
  { names: ["store.size", "ss", "storeSize"], isBytes: true, read: (one) => measured(one).bytes },
  { names: ["pri.store.size"], isBytes: true, read: (index) => measured(index).bytes },
  { names: ["creation.date", "cd"], isOptional: true, read: created },
  {
    names: ["creation.date.string", "cds"],
    isOptional: true,
    read: (index) => new Date(created(index)).toISOString(),
  },
];

const DATASET_COLUMN: Column<LiveIndex> = {
  names: ["dataset.size"],
  isBytes: true,
  read: (index) => measured(index).bytes,
};

const ALIAS_COLUMNS: readonly Column<Alias & { name: string; index: string }>[] = [
  { names: ["alias", "a"], read: (alias) => alias.name },
  { names: ["index", "i", "idx"], read: (alias) => alias.index },
  { names: ["filter", "f", "fi"], read: (alias) => (alias.filter ? "*" : "-") },
  { names: ["routing.index", "ri"], read: (alias) => alias.index_routing ?? "-" },
  { names: ["routing.search", "rs"], read: (alias) => alias.search_routing ?? "-" },
  { names: ["is_write_index", "w"], read: (alias) => String(alias.is_write_index ?? "-") },
];

export const catIndices: Route = {
  methods: ["GET"],
  paths: ["/_cat/indices", "/_cat/indices/{index}"],
  help: "Lists indices in a table, with their documents and sizes.",
  parameters: [...CAT_PARAMETERS, ...CLUSTER_PARAMETERS, "expand_wildcards", "health", "pri"],
  handle(request) {
    const health = request.url.string("health");
    const rows = indicesOf(request, { expandWildcards: ["open", "closed"] }).filter(
      (index) => !health || healthOf([index]) === health,
    );
    const columns = conventions().sizesDocuments
      ? [...INDEX_COLUMNS, DATASET_COLUMN]
      : INDEX_COLUMNS;
    return catReply(rows, columns, request.url);
  },
};

export const catAliases: Route = {
  methods: ["GET"],
  paths: ["/_cat/aliases", "/_cat/aliases/{name}"],
  help: "Lists aliases in a table.",
  parameters: CAT_PARAMETERS,
  unsupportedParameters: ["expand_wildcards"],
  handle({ catalog, path, url }) {
    const patterns = (path.name ?? "*").split(",");
    const rows = catalog
      .allIndices()
      .flatMap(({ name: index, aliases }) =>
        Array.from(aliases, ([name, alias]) => ({ ...alias, name, index })),
      )
      .filter(({ name }) => choosesAlias(patterns, name));
    return catReply(rows, ALIAS_COLUMNS, url);
  },
};
