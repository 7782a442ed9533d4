export type { EngineAnswer } from "./api/answer";
export { createEngine } from "./engine";
export type { Engine, EngineOptions, EngineRequestOptions } from "./engine";
