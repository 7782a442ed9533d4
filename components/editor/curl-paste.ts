import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { curlToConsole } from "@/notebook/curl";

/** A pasted curl command arrives as the request that it would send. */
export const curlPaste: Extension = EditorView.clipboardInputFilter.of(
  (text) => curlToConsole(text) ?? text,
);
