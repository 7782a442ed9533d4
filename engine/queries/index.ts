export { createQueryContext } from "./context";
export { defineFieldQuery, defineQuery } from "./define";
export { parseQuery, subQuery, UNSUPPORTED_QUERIES, withQueries } from "./parse";
export type {
  FieldKey,
  FieldQuery,
  InnerHitsRequest,
  Query,
  QueryChild,
  QueryContext,
  QueryDefinition,
  QueryRegistry,
} from "./query";
export { createQueryRegistry } from "./registry";
