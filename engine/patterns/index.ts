export { DEFAULT_MAX_STATES, type Pattern } from "./automaton";
export { compileRegexp, REGEXP_FLAGS, type RegexpOptions } from "./regexp";
export { compileWildcard, escapeWildcard } from "./wildcard";
