import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { withCurlAsRequests } from "@/lib/notebook/pages/loose-requests";

/** A pasted curl command arrives as the request that it would send, and words around it as comments. */
export const curlPaste: Extension = EditorView.clipboardInputFilter.of(
  (text) => withCurlAsRequests(text) ?? text,
);
