import type { EditorState, Extension } from "@codemirror/state";
import { type EditorView, showPanel } from "@codemirror/view";
import { printVector, type VectorWords, vectorWordsIn } from "@/lib/console/vectors";
import { buttonClass } from "../../ui/button";
import { consoleTokens } from "../console-language";
import { element } from "./elements";

function wordsIn(state: EditorState): VectorWords[] {
  return vectorWordsIn(state.doc.toString(), state.field(consoleTokens) ?? []);
}

/** Says what could not be done. */
async function makeVectors(view: EditorView): Promise<string> {
  const { loadWordVectors } = await import("@/lib/words/word-vectors");
  const model = await loadWordVectors();
  const made = wordsIn(view.state).map((place) => ({ ...place, ...model.vectorOf(place.words) }));
  view.dispatch({
    changes: made.flatMap(({ start, end, words, vector }) =>
      vector ? { from: start, to: end, insert: printVector(words, vector) } : [],
    ),
  });
  const unknown = [...new Set(made.flatMap((each) => each.unknown))].slice(0, 5).join(", ");
  if (made.some(({ vector }) => !vector)) return `No vector: it needs a common English word.`;
  return unknown && `Left out, as unknown: ${unknown}`;
}

function panel(view: EditorView): { dom: HTMLElement } {
  const status = element("span", "min-w-0 text-xs wrap-anywhere text-muted");
  status.role = "status";
  const button = element("button", buttonClass({ size: "sm" }), "Turn the words into a vector");
  button.type = "button";
  button.onclick = async () => {
    status.textContent = "Loading the word vectors…";
    status.textContent = await makeVectors(view).catch(
      () => "The word vectors could not be loaded. Check the connection.",
    );
  };
  return {
    dom: element("div", "flex flex-wrap items-center gap-2 px-4 py-2 font-sans", button, status),
  };
}

/** A button beneath a text that has words for a vector. It waits for a cursor, so no page shifts. */
export const vectorWords: Extension = showPanel.compute(["doc", "selection"], (state) =>
  state.selection.main.head > 0 && wordsIn(state).length > 0 ? panel : null,
);
