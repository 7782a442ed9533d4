export { Cell } from "./cell";
export { type CellExtensions, CellExtensionsProvider } from "./extensions";
export { NotebookProvider } from "./notebook-provider";
export type { RemoteTarget } from "./notebook-runs";
export { type CellHandle, useCell } from "./use-cell";
export { useNotebook, usePlace, useTargetAt } from "./use-notebook";
