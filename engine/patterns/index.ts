export { DEFAULT_MAX_STATES, type Pattern } from "./automaton";
export { EditCounter } from "../strings/edit-distance";
export { compileRegexp, REGEXP_FLAGS, type RegexpOptions } from "./regexp";
export { compileWildcard, escapeWildcard } from "./wildcard";
export { unitsOf } from "../strings/units";
