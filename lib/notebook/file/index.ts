export { decodeText } from "../../text/encoding";
export { compareWithExpected, describeDifference, type Difference } from "./expected";
export { dialectOf, EMPTY_NOTEBOOK, NotebookError, packedLength } from "./notebook";
export type { Block, CellBlock, ImportedData, Notebook, ProseBlock } from "./notebook";
export { parseNotebook } from "./parse";
export { printNotebook } from "./print";
