export { Cell } from "./cell";
export { type CellExtensions, CellExtensionsProvider } from "./extensions";
export { NotebookProvider } from "../notebook/notebook-provider";
export type { RemoteTarget } from "../notebook/notebook-runs";
export { type CellHandle, useCell } from "../notebook/use-cell";
export { useNotebook, usePlace, useTargetAt } from "../notebook/use-notebook";
