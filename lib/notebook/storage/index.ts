export { Autosave, type SaveState } from "./autosave";
export { NotebookStore, type SavedNotebook, type Version } from "./notebook-store";
