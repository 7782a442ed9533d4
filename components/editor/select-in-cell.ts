import { EditorView } from "@codemirror/view";
import type { Span } from "@/engine/json";

/** Selects text in the editor of the cell that holds `element`, and moves the focus there. */
export function selectInCell(element: HTMLElement, { start, end }: Span): void {
  const editor = element.closest("[data-cell]")?.querySelector<HTMLElement>(".cm-editor");
  const view = editor && EditorView.findFromDOM(editor);
  if (!view || end > view.state.doc.length) return;
  view.focus();
  view.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true });
}
