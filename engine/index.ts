export type { EngineAnswer } from "./api/answer";
export type { DialectName } from "./dialects/names";
export { createEngine } from "./engine";
export type { Engine, EngineOptions, EngineRequestOptions } from "./engine";
export { kinds, optional, required } from "./parameters";
export { defineFieldQuery, defineQuery, matchValues, subQuery } from "./queries";
export type { FieldValue, QueryDefinition } from "./queries";
