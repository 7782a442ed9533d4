export { blobFile, type DataFile } from "./source/bytes";
export { type Documents, readDocuments } from "./documents";
export { indicesNamed, loadIndex } from "./load";
export { indexDefinition, type Plan, planImport } from "./plan";
export { type BadRow, type Choices, ImportError } from "./source/source";
export { type Survey, surveyFile } from "./survey";
