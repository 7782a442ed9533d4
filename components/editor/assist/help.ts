import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Panel, showPanel } from "@codemirror/view";
import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { type Help, helpAt } from "@/lib/assist/help";
import { manualPage } from "@/lib/assist/manuals";
import type { CellHandle } from "../../notebook/use-cell";
import { keyList } from "../console-keys";
import { consoleTokens } from "../console-language";
import { editorContextAt } from "./editor-context";
import { element, newTabLink, sentence, siteLink } from "./elements";

function helpCard(help: Help, dialect: DialectName, padding: string): HTMLElement {
  const { title, detail, text, lesson, reference, feature } = help;
  const manual = feature && manualPage(dialect, feature.family, feature.name);
  return element(
    "div",
    `grid gap-0.5 ${padding}`,
    element(
      "p",
      "flex flex-wrap items-baseline gap-x-2",
      element("code", "font-mono text-[0.8125rem] font-semibold text-ink", title),
      element("span", "font-sans text-xs text-faint", detail),
    ),
    sentence(text),
    element(
      "p",
      "flex flex-wrap gap-x-4 empty:hidden",
      ...(lesson ? [siteLink("Read the lesson", lesson)] : []),
      ...(reference ? [siteLink("Reference", reference)] : []),
      ...(manual ? [newTabLink(`${DIALECT_TITLES[dialect]} manual`, manual)] : []),
    ),
  );
}

/** Under the pointer; and for the word at the cursor, above the list of keys while that is open. */
export function help(cell: () => CellHandle): Extension {
  async function find(state: EditorState, position: number): Promise<Help | undefined> {
    if (!state.field(consoleTokens)) return undefined;
    const editorContext = await editorContextAt(cell(), position, false).catch(() => undefined);
    return editorContext && helpAt(editorContext, state.doc.toString(), position);
  }

  function panel(view: EditorView): Panel {
    const dom = element("div", "");
    dom.role = "status";
    let latest = 0;
    async function show(state: EditorState): Promise<void> {
      const turn = ++latest;
      const found = await find(state, state.selection.main.head);
      if (turn !== latest) return;
      dom.replaceChildren(
        ...(found ? [helpCard(found, cell().dialect, "border-b px-4 py-2")] : []),
      );
    }
    void show(view.state);
    return {
      dom,
      update({ state, docChanged, selectionSet }) {
        if (docChanged || selectionSet) void show(state);
      },
    };
  }

  return [
    hoverTooltip(
      async ({ state }, position) => {
        const found = await find(state, position);
        if (!found) return null;
        const create = (): { dom: HTMLElement } => ({
          dom: helpCard(found, cell().dialect, "px-3 py-2"),
        });
        return { pos: found.start, end: found.end, create };
      },
      { hideOnChange: true, hoverTime: 450 },
    ),
    Prec.high(showPanel.from(keyList, (isOpen) => (isOpen ? panel : null))),
  ];
}
