export { findMissingIndices, type MissingIndex } from "./missing-indices";
export { isPageFile, openPage } from "./open-page";
export { aliasCell, sampleCell } from "./sample-data";
