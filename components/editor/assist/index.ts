import type { Extension } from "@codemirror/state";
import type { CellHandle } from "../../cell/use-cell";
import { advice } from "./advice";
import { assistTheme } from "./assist-theme";
import { completion } from "./completion";
import { help } from "./help";

/** Completion, help and advice for a cell's editor. */
export function assist(cell: () => CellHandle): Extension {
  return [completion(cell), advice(cell), help(cell), assistTheme];
}
