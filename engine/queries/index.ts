export { createQueryContext } from "./context";
export { defineFieldQuery, defineQuery } from "./define";
export { modernQueryJson } from "./modern-json";
export { parseQuery, subQuery, withSyntax } from "./parse";
export type {
  FieldKey,
  FieldQuery,
  InnerHitsRequest,
  Query,
  QueryChild,
  QueryContext,
  QueryDefinition,
  QuerySyntax,
} from "./query";
export { type Highlighting, type PhraseSlot, type Sought, soughtBy } from "./primitives/sought";
