import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

function underline(tone: "bad" | "warn"): Record<string, string> {
  return {
    backgroundImage: "none",
    backgroundColor: `var(--color-${tone}-soft)`,
    textDecoration: `underline wavy var(--color-${tone})`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
    paddingBottom: "0",
  };
}

/** The type is inherited, and the padding is that of `StaticCode`. */
export const editorTheme: Extension = EditorView.theme({
  "&": { flex: "1 1 auto", minHeight: "0" },
  "&.cm-focused": { outline: "none", boxShadow: "inset 2px 0 var(--color-accent)" },
  ".cm-scroller": { font: "inherit", overflow: "auto", flex: "1 1 auto" },
  ".cm-content": { padding: "0.75rem 1rem", caretColor: "var(--color-ink)" },
  ".cm-line": { padding: "0" },
  "&.cm-focused .cm-matchingBracket": {
    backgroundColor: "var(--color-hover)",
    outline: "1px solid var(--color-line)",
  },
  "&.cm-focused .cm-nonmatchingBracket": { backgroundColor: "transparent" },
  ".cm-lintRange-error": underline("bad"),
  ".cm-lintRange-warning": underline("warn"),
  ".cm-panels": { backgroundColor: "var(--color-surface)", color: "var(--color-muted)", zIndex: 1 },
  ".cm-panels-bottom": { borderTop: "1px solid var(--color-line)" },
  ".cm-tooltip": {
    maxWidth: "min(28rem, 90vw)",
    overflow: "hidden",
    border: "1px solid var(--color-line)",
    borderRadius: "0.375rem",
    backgroundColor: "var(--color-surface)",
    boxShadow: "var(--shadow-popup)",
    color: "var(--color-ink)",
  },
  ".cm-diagnostic": { padding: "0.5rem 0.75rem", fontFamily: "var(--typeface-sans), sans-serif" },
  ".cm-diagnostic-error": { borderLeft: "2px solid var(--color-bad)" },
  ".cm-diagnostic-warning": { borderLeft: "2px solid var(--color-warn)" },
});
