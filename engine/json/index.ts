export { findBracketFault } from "./brackets";
export { describeError, errorAnswer } from "./error-json";
export { doubleToString, floatToString, jsonDouble, jsonFloat } from "./java-numbers";
export { lineAndColumn, locate, type LineAndColumn, type Span } from "./locate";
export { JsonScanner, MAX_JSON_DEPTH, parseJson } from "./parse";
export { printJson } from "./print";
export { isNumber, isScalar, JsonNumber, JsonObject, kindOf, RawJson, toPlain } from "./value";
export type { Json, JsonScalar } from "./value";
