export * as kinds from "./kinds";
export { modelParameter, notSupported, wrongKind } from "./kinds";
export { optional, required } from "./parameter";
export type {
  Parameter,
  ParameterTable,
  Reading,
  ValueKind,
  Values,
  ValueShape,
} from "./parameter";
export { readParameters, type ReadOptions } from "./read";
export { byOwnName, type Features, onDemand, Registry } from "./registry";
export {
  isRefused,
  refusalOf,
  refuseIfLacking,
  ruleFor,
  rulesFor,
  warnIfDeprecated,
} from "./rules";
