export { Fault } from "../conventions";
export { describeError, errorAnswer, errorType } from "../json/error-json";
export {
  badRequest,
  EngineError,
  illegalArgument,
  parsingError,
  unsupported,
} from "./engine-error";
export type { ErrorDetails, Place } from "./engine-error";
export { closest, didYouMean } from "./suggest";
