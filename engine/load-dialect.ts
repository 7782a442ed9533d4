import type { Dialect } from "./api/dialect";
import type { Route } from "./api/route";
import type { DialectDefinition } from "./dialects/common";
import { withDifferences } from "./dialects/differences";
import {
  DEFAULT_DIALECT,
  DIALECT_NAMES,
  DIALECT_TITLES,
  type DialectName,
  isDialectName,
} from "./dialects/names";

const LOADERS: Readonly<Record<DialectName, () => Promise<{ dialect: DialectDefinition }>>> = {
  "elasticsearch-9": () => import("./dialects/elasticsearch-9"),
  "opensearch-3": () => import("./dialects/opensearch-3"),
  "opensearch-2": () => import("./dialects/opensearch-2"),
};

const loaded: Partial<Record<DialectName, Dialect<Route>>> = {};

/** Each dialect is a download of its own. */
export async function loadDialect(name: DialectName = DEFAULT_DIALECT): Promise<Dialect<Route>> {
  if (!isDialectName(name)) {
    throw new Error(`There is no dialect "${String(name)}". Choose ${DIALECT_NAMES.join(", ")}.`);
  }
  const { dialect } = await LOADERS[name]();
  return (loaded[name] ??= {
    ...withDifferences(dialect, name),
    name,
    title: DIALECT_TITLES[name],
  });
}
