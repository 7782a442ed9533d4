import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  pickedCompletion,
  startCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, type Rect } from "@codemirror/view";
import { accept } from "@/lib/assist/accept";
import { complete } from "@/lib/assist/complete";
import type { Suggestion } from "@/lib/assist/suggestion";
import type { CellHandle } from "../../notebook/use-cell";
import { consoleTokens } from "../console-language";
import { editorContextAt } from "./editor-context";
import { element, sentence, siteLink } from "./elements";

/** `goesOn` says whether taking it may open the next list. */
function option(suggestion: Suggestion, order: number, goesOn: boolean): Completion {
  const { label, detail, help, reference } = suggestion;
  return {
    label,
    detail,
    sortText: String(order).padStart(6, "0"),
    info: help
      ? () =>
          element(
            "div",
            "grid",
            sentence(help),
            ...(reference ? [siteLink("Reference", reference)] : []),
          )
      : undefined,
    apply(view, picked, from, to) {
      const { edits, cursor, isOpen } = accept(view.state.doc.toString(), from, to, suggestion);
      view.dispatch({
        changes: edits.map(({ start, end, insert }) => ({ from: start, to: end, insert })),
        selection: { anchor: cursor },
        annotations: pickedCompletion.of(picked),
        userEvent: "input.complete",
        scrollIntoView: true,
      });
      if (isOpen && goesOn) startCompletion(view);
    },
  };
}

/** Pixels that an option's help needs beside the list. */
const INFO_WIDTH = 272;

/** Puts the help beside the list, or on a narrow screen at its foot or head, and no wider than it. */
function positionInfo(
  _view: EditorView,
  list: Rect,
  option: Rect,
  info: Rect,
  space: Rect,
): { style: string } {
  const height = info.bottom - info.top;
  const side =
    space.right - list.right >= INFO_WIDTH
      ? "left"
      : list.left - space.left >= INFO_WIDTH && "right";
  if (side) {
    const top = Math.max(space.top, Math.min(option.top, space.bottom - height)) - list.top;
    return { style: `${side}: 100%; top: ${top}px` };
  }
  const edge = space.bottom - list.bottom >= height ? "top" : "bottom";
  return { style: `${edge}: 100%; left: -1px; right: -1px; width: auto; max-width: none` };
}

/** The list scrolls, and what scrolls must be focusable. The arrow keys do the work. */
const focusableList = EditorView.updateListener.of(({ view }) => {
  view.dom.querySelector(".cm-tooltip-autocomplete > ul")?.setAttribute("tabindex", "0");
});

export function completion(cell: () => CellHandle): Extension {
  async function source(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    // Only a text that is short enough to be tokenized whole is read on each keystroke.
    if (!state.field(consoleTokens)) return null;
    const editorContext = await editorContextAt(cell(), pos, explicit).catch(() => undefined);
    const found =
      editorContext && (await complete(editorContext, state.doc.toString(), pos, explicit));
    if (!found) return null;
    const goesOn = explicit || !cell().remote;
    const options = found.suggestions.map((each, order) => option(each, order, goesOn));
    // Keys do not depend on the letters typed, so the list is narrowed without asking again.
    const isSettled = found.suggestions.every(({ form }) => form === "key");
    return { from: found.from, options, validFor: isSettled ? /^[\w.@-]*$/ : undefined };
  }
  return [
    autocompletion({ override: [source], icons: false, positionInfo }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
    focusableList,
  ];
}
