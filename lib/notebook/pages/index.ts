export { findMissingIndices, type MissingIndex } from "./missing-indices";
export { checkPageSize, isPageFile, openPage, openPageFile } from "./open-page";
export { aliasCell, sampleCell } from "./sample-data";
export { judgeCell, type Verdict } from "./verdict";
