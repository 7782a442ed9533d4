export { Fault } from "../conventions";
export {
  badRequest,
  EngineError,
  illegalArgument,
  needsModel,
  parsingError,
  unsupported,
} from "./engine-error";
export type { ErrorDetails, Place } from "./engine-error";
export { errorType } from "./error-type";
export { closest, didYouMean } from "./suggest";
