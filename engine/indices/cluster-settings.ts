import type { CatalogView } from "./contracts";

/** The collection that holds `persistent` and `transient`, each an object of flat names. */
export const CLUSTER_SETTINGS = "cluster_settings";

/** A setting's text, if it was set. A transient one wins. */
export function clusterSetting(catalog: CatalogView, name: string): string | undefined {
  const scopes = catalog.definitions(CLUSTER_SETTINGS);
  return (scopes.get("transient")?.get(name) ?? scopes.get("persistent")?.get(name))?.toString();
}
