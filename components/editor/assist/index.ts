import type { Extension } from "@codemirror/state";
import { tooltips } from "@codemirror/view";
import type { CellHandle } from "../../notebook/use-cell";
import { advice } from "./advice";
import { assistTheme } from "./assist-theme";
import { completion } from "./completion";
import { help } from "./help";
import { vectorWords } from "./vector-words";

/** Pixels between a pop-up and the edge of the screen. */
const MARGIN = 8;

const withinScreen = tooltips({
  tooltipSpace() {
    const { clientWidth, clientHeight } = document.documentElement;
    // A phone's keyboard, or its zoom, leaves only a part of the page to be seen.
    const {
      offsetTop = 0,
      offsetLeft = 0,
      width = clientWidth,
      height = clientHeight,
    } = window.visualViewport ?? {};
    return {
      top: offsetTop,
      left: offsetLeft + MARGIN,
      bottom: offsetTop + height,
      right: offsetLeft + width - MARGIN,
    };
  },
});

/** Completion, help and advice for a cell's editor. */
export function assist(cell: () => CellHandle): Extension {
  return [completion(cell), advice(cell), help(cell), vectorWords, withinScreen, assistTheme];
}
