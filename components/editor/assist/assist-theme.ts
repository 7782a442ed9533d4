import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

const LIST = ".cm-tooltip.cm-tooltip-autocomplete";

export const assistTheme: Extension = EditorView.theme({
  [LIST]: { overflow: "visible" },
  [`${LIST} > ul`]: {
    minWidth: "14rem",
    maxWidth: "min(26rem, 88vw)",
    maxHeight: "14.5rem",
    padding: "0.25rem",
    font: "inherit",
  },
  [`${LIST} > ul > li`]: {
    display: "flex",
    alignItems: "baseline",
    gap: "1.5rem",
    padding: "0.25rem 0.5rem",
    borderRadius: "0.25rem",
    lineHeight: "1rem",
  },
  [`${LIST} > ul > li[aria-selected]`]: {
    background: "var(--color-accent-soft)",
    color: "var(--color-accent)",
  },
  ".cm-completionLabel": { overflow: "hidden", textOverflow: "ellipsis" },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "700" },
  ".cm-completionDetail": {
    marginLeft: "auto",
    color: "var(--color-muted)",
    font: "0.6875rem var(--typeface-sans), sans-serif",
  },
  ".cm-tooltip.cm-completionInfo": {
    maxWidth: "17rem",
    padding: "0.375rem 0.625rem",
    whiteSpace: "normal",
  },
  ".cm-advised": {
    textDecoration: "underline dotted var(--color-warn) 2px",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "4px",
  },
});
