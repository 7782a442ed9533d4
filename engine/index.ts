export type { EngineAnswer } from "./api/answer";
export type { DialectName } from "./dialects/names";
export { createEngine } from "./engine";
export type { Engine, EngineOptions, EngineRequestOptions } from "./engine";
export { kinds, optional, required } from "./parameters";
export { defineFieldQuery, defineQuery, subQuery } from "./queries";
export { matchValues } from "./queries/fields/match-values";
export type { QueryDefinition } from "./queries";
export type { FieldValue } from "./queries/fields/match-values";
