import { type EditorState, type Extension, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { foldsIn } from "@/lib/console/vectors";
import { FOLD_CLASS } from "./code-look";
import { consoleTokens } from "./console-language";

class FoldLabel extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: FoldLabel): boolean {
    return other.label === this.label;
  }

  toDOM(view: EditorView): HTMLElement {
    const label = Object.assign(document.createElement("span"), {
      className: `${FOLD_CLASS} cursor-pointer`,
      textContent: this.label,
      title: "Show all the numbers",
    });
    label.onmousedown = (event) => {
      event.preventDefault();
      view.dispatch({ selection: { anchor: view.posAtDOM(label) + 1 } });
      view.focus();
    };
    return label;
  }
}

function folded(state: EditorState): DecorationSet {
  const isEntered = (position: number, start: number, end: number): boolean =>
    start < position && position < end;
  const { anchor, head } = state.selection.main;
  return Decoration.set(
    foldsIn(state.doc.toString(), state.field(consoleTokens) ?? [])
      .filter(({ start, end }) => !isEntered(head, start, end) && !isEntered(anchor, start, end))
      .map(({ start, end, label }) =>
        Decoration.replace({ widget: new FoldLabel(label) }).range(start, end),
      ),
  );
}

/** A long list of numbers is one line, unless the cursor is in it. */
export const vectorFolding: Extension = StateField.define<DecorationSet>({
  create: folded,
  update: (folds, { docChanged, selection, state }) =>
    docChanged || selection ? folded(state) : folds,
  provide: (field) => EditorView.decorations.from(field),
});
