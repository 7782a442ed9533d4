import { isolateHistory, toggleLineComment } from "@codemirror/commands";
import { nextDiagnostic } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { type Command, type EditorView, keymap, type Panel, showPanel } from "@codemirror/view";
import { formatConsole, parseConsole } from "@/lib/console";

const KEYS: readonly (readonly [keys: string, action: string])[] = [
  ["Mod+Enter", "Run the cell"],
  ["Ctrl+Space", "Suggest what to write"],
  ["Mod+I", "Indent"],
  ["Mod+↑ ↓", "Previous or next request"],
  ["Mod+Alt+/", "Comment lines out"],
  ["F8", "Next error"],
  ["Tab", "Leave the editor"],
  ["Mod+/", "Show or hide help and these keys"],
];

const setKeyList = StateEffect.define<boolean>();

/** Whether the list of keys is open. */
export const keyList: StateField<boolean> = StateField.define<boolean>({
  create: () => false,
  update: (isOpen, { effects }) => effects.find((effect) => effect.is(setKeyList))?.value ?? isOpen,
  provide: (field) => showPanel.from(field, (isOpen) => (isOpen ? keyListPanel : null)),
});

function keyListPanel(): Panel {
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  const dom = document.createElement("dl");
  dom.className = "flex flex-wrap gap-x-4 gap-y-0.5 px-4 py-2 font-sans text-xs";
  for (const [keys, action] of KEYS) {
    const pair = dom.appendChild(document.createElement("div"));
    pair.className = "flex gap-1.5";
    const term = pair.appendChild(document.createElement("dt"));
    term.className = "font-medium text-ink";
    term.textContent = keys.replace("Mod", modifier);
    pair.appendChild(document.createElement("dd")).textContent = action;
  }
  return { dom };
}

function showKeyList(view: EditorView, isOpen: boolean): boolean {
  if (view.state.field(keyList) === isOpen) return false;
  view.dispatch({ effects: setKeyList.of(isOpen) });
  return true;
}

/** Only white space changes, so the cursor keeps its place among the other characters. */
const indent: Command = (view) => {
  const before = view.state.doc.toString();
  const insert = formatConsole(before);
  if (insert === before) return true;
  let left = before.slice(0, view.state.selection.main.head).replace(/\s/g, "").length;
  let anchor = 0;
  for (; left > 0 && anchor < insert.length; anchor++) if (/\S/.test(insert[anchor])) left--;
  view.dispatch({
    changes: { from: 0, to: before.length, insert },
    selection: { anchor },
    annotations: isolateHistory.of("full"),
    scrollIntoView: true,
  });
  return true;
};

function toRequest(direction: "previous" | "next"): Command {
  return (view) => {
    const { doc, selection } = view.state;
    const starts = parseConsole(doc.toString()).requests.map(({ span }) => span.start);
    const anchor =
      direction === "next"
        ? (starts.find((start) => start > selection.main.head) ?? doc.length)
        : (starts.findLast((start) => start < selection.main.head) ?? 0);
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
    return true;
  };
}

/** Kibana Console's keys. */
export function consoleKeys(onRun: () => void): Extension {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return [
    keyList,
    keymap.of([
      { key: "Mod-Enter", run },
      { key: "Ctrl-Enter", run },
      { key: "Mod-i", run: indent },
      { key: "Mod-ArrowUp", run: toRequest("previous") },
      { key: "Mod-ArrowDown", run: toRequest("next") },
      { key: "Mod-Alt-/", run: toggleLineComment },
      { key: "F8", run: nextDiagnostic },
      { key: "Mod-/", run: (view) => showKeyList(view, !view.state.field(keyList)) },
      { key: "Escape", run: (view) => showKeyList(view, false) },
    ]),
  ];
}
