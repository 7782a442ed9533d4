export { decodeText } from "./encoding";
export { compareWithExpected, describeDifference, type Difference } from "./expected";
export { EMPTY_NOTEBOOK, NotebookError } from "./notebook";
export type { Block, CellBlock, Notebook, ProseBlock } from "./notebook";
export { parseNotebook } from "./parse";
export { printNotebook } from "./print";
