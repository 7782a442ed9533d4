import { isolateHistory } from "@codemirror/commands";
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, type Panel, showPanel, ViewPlugin } from "@codemirror/view";
import { adviceFor, type PlacedAdvice } from "@/lib/assist/advice";
import type { QuickFix } from "@/lib/console";
import type { CellHandle } from "../../notebook/use-cell";
import { buttonClass } from "../../ui/button";
import { keyList } from "../console-keys";
import { consoleTokens } from "../console-language";
import { localTarget } from "./editor-context";
import { element, sentence, siteLink } from "./elements";

const PAUSE_MILLISECONDS = 500;

/** Advice, and the text that its places refer to. */
interface ShownAdvice {
  readonly doc?: Text;
  readonly list: readonly PlacedAdvice[];
}

const setShownAdvice = StateEffect.define<ShownAdvice>();
const ADVISED = Decoration.mark({ class: "cm-advised" });

const shownAdvice = StateField.define<ShownAdvice>({
  create: () => ({ list: [] }),
  update: (value, { effects }) =>
    effects.find((effect) => effect.is(setShownAdvice))?.value ?? value,
});

/** One piece is shown, so that it stays quiet: the last that starts before the cursor. */
function advicePanel(view: EditorView): Panel {
  const dom = element("div", "grid gap-1 px-4 py-2");
  dom.role = "status";
  dom.ariaLabel = "Advice";
  let shown: PlacedAdvice | undefined;

  function fixButton({ label, edits }: QuickFix): HTMLElement {
    const button = element("button", buttonClass({ size: "sm", className: "max-w-full" }));
    button.append(element("span", "truncate", label));
    button.type = "button";
    button.onclick = () => {
      if (view.state.field(shownAdvice).doc !== view.state.doc) return;
      view.focus();
      view.dispatch({
        changes: edits.map(({ start, end, insert }) => ({ from: start, to: end, insert })),
        effects: setShownAdvice.of({ list: [] }),
        annotations: isolateHistory.of("full"),
      });
    };
    return button;
  }

  function show(): void {
    const { list } = view.state.field(shownAdvice);
    const { head } = view.state.selection.main;
    const piece = list.findLast(({ start }) => start <= head) ?? list.at(0);
    if (!piece || piece === shown) return;
    shown = piece;
    const actions = [...piece.fixes.map(fixButton), siteLink("Read the lesson", piece.lesson)];
    if (list.length > 1) {
      const next = list[(list.indexOf(piece) + 1) % list.length];
      const label = `${list.indexOf(piece) + 1} of ${list.length}: next`;
      const look = buttonClass({ size: "sm", variant: "ghost", className: "ml-auto" });
      const button = element("button", look, label);
      button.type = "button";
      button.onclick = () => {
        view.focus();
        view.dispatch({
          selection: { anchor: Math.min(next.start, view.state.doc.length) },
          scrollIntoView: true,
        });
      };
      actions.push(button);
    }
    const row = element("div", "flex min-w-0 flex-wrap items-center gap-x-2.5 gap-y-1", ...actions);
    dom.replaceChildren(sentence(piece.message, "wrap-anywhere"), row);
  }
  show();
  return { dom, update: show };
}

/** Nothing is asked until the reader comes to the editor, so a page that is only read stays still. */
export function advice(cell: () => CellHandle): Extension {
  const asking = ViewPlugin.define((view) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isVisited = view.hasFocus;
    async function ask(): Promise<void> {
      const { doc } = view.state;
      const { requests, source } = cell();
      const list = view.state.field(consoleTokens)
        ? await adviceFor(source, requests, (position) => localTarget(cell(), position))
        : [];
      const isCurrent = view.state.doc === doc && source === doc.toString();
      if (isCurrent) view.dispatch({ effects: setShownAdvice.of({ doc, list }) });
    }
    function askSoon(): void {
      clearTimeout(timer);
      timer = setTimeout(() => void ask(), PAUSE_MILLISECONDS);
    }
    if (isVisited) askSoon();
    return {
      update({ docChanged, focusChanged }) {
        const hasCome = focusChanged && view.hasFocus;
        isVisited ||= hasCome;
        if (hasCome || (isVisited && docChanged)) askSoon();
      },
      destroy: () => clearTimeout(timer),
    };
  });
  return [
    shownAdvice,
    asking,
    EditorView.decorations.compute([shownAdvice, "doc"], (state) => {
      const { doc, list } = state.field(shownAdvice);
      const marks =
        doc === state.doc ? list.map(({ start, end }) => ADVISED.range(start, end)) : [];
      return Decoration.set(marks, true);
    }),
    // The strip makes way for the help, which would otherwise leave no room for the text.
    showPanel.compute([shownAdvice, keyList], (state) =>
      state.field(shownAdvice).list.length > 0 && !state.field(keyList) ? advicePanel : null,
    ),
  ];
}
