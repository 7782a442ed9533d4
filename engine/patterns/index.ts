export { DEFAULT_MAX_STATES, type Pattern } from "./automaton";
export { EditCounter } from "./edit-distance";
export { compileRegexp, REGEXP_FLAGS, type RegexpOptions } from "./regexp";
export { compileWildcard, escapeWildcard } from "./wildcard";
export { unitsOf } from "./units";
