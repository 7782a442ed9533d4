import type { QueryDefinition, QueryRegistry } from "./query";

const BUILT_IN: readonly QueryDefinition[] = [];

/** The built-in query types and an engine's own. A name can be taken only once. */
export function createQueryRegistry(custom: readonly QueryDefinition[] = []): QueryRegistry {
  const registry = new Map<string, QueryDefinition>();
  for (const definition of [...BUILT_IN, ...custom]) {
    if (registry.has(definition.name)) {
      throw new Error(`There is already a query called "${definition.name}"`);
    }
    registry.set(definition.name, definition);
  }
  return registry;
}
