import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Annotation, Compartment, type Extension, StateEffect } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { withCurlAsRequests } from "@/lib/notebook/pages/loose-requests";
import type { ErrorMark } from "@/lib/notebook/run/error-marks";
import type { ConsoleEditorProps } from "./console-editor";
import { consoleKeys } from "./console-keys";
import { consoleLanguage } from "./console-language";
import { editorTheme } from "./editor-theme";
import { errorMarking, showMarks } from "./error-marking";
import { vectorFolding } from "./vector-folding";

export interface MountedEditor {
  /** Brings the editor up to date. A new text can be undone, and is not reported as a change. */
  show(value: string, label: string, marks?: readonly ErrorMark[]): void;
  /** Takes pasted text at its end, on a line of its own. */
  append(text: string): void;
  focus(): void;
  destroy(): void;
}

const fromOutside = Annotation.define<true>();

/** `props` gives the latest of them each time that it is called. */
export function mountEditor(parent: HTMLElement, props: () => ConsoleEditorProps): MountedEditor {
  const naming = new Compartment();
  let shown = { value: props().value, label: "" };
  let isDestroyed = false;
  const view = new EditorView({
    parent,
    doc: shown.value,
    extensions: [
      consoleKeys(() => props().onRun?.()),
      // Tab is left alone, so that the keyboard can always leave the editor.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      history(),
      closeBrackets(),
      bracketMatching(),
      consoleLanguage,
      vectorFolding,
      curlPaste,
      errorMarking,
      editorTheme,
      EditorView.lineWrapping,
      naming.of([]),
      EditorView.domEventHandlers({ focus: () => void props().onFocus?.() }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.every((change) => change.annotation(fromOutside))) return;
        shown = { ...shown, value: state.doc.toString() };
        props().onChange(shown.value);
      }),
    ],
  });
  props()
    .loadExtensions?.()
    .then(
      (more) => isDestroyed || view.dispatch({ effects: StateEffect.appendConfig.of(more) }),
      // Offline, say. The editor works without them.
      () => undefined,
    );

  return {
    show(value, label, marks = []) {
      if (value !== shown.value) {
        view.dispatch({
          changes: smallestChange(view.state.doc.toString(), value.replace(/\r\n?/g, "\n")),
          annotations: [fromOutside.of(true), isolateHistory.of("full")],
        });
      }
      if (label !== shown.label) {
        const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
        view.dispatch({ effects: naming.reconfigure(attributes) });
      }
      shown = { value, label };
      showMarks(view, marks);
    },
    append(text) {
      const { state } = view;
      const filters = state.facet(EditorView.clipboardInputFilter);
      const pasted = filters.reduce((result, filter) => filter(result, state), text);
      const from = state.doc.length;
      view.dispatch({ changes: { from, insert: from > 0 ? `\n${pasted}` : pasted } });
    },
    focus: () => view.focus(),
    destroy() {
      isDestroyed = true;
      view.destroy();
    },
  };
}

/** A pasted curl command arrives as the request that it would send, and words around it as comments. */
const curlPaste: Extension = EditorView.clipboardInputFilter.of(
  (text) => withCurlAsRequests(text) ?? text,
);

/** One replacement that turns `before` into `after`, so that a cursor outside it stays put. */
function smallestChange(
  before: string,
  after: string,
): { from: number; to: number; insert: string } {
  const shortest = Math.min(before.length, after.length);
  let from = 0;
  while (from < shortest && before[from] === after[from]) from++;
  let kept = 0;
  while (kept < shortest - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}
