import { forceLinting, linter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { ErrorMark } from "@/lib/notebook/run/error-marks";

const setMarks = StateEffect.define<readonly ErrorMark[]>();

const marksField = StateField.define<readonly ErrorMark[]>({
  create: () => [],
  update: (marks, { effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks,
});

/** One source of diagnostics among any others, so that advice can stand beside errors. */
export const errorMarking: Extension = [
  marksField,
  linter(
    ({ state }) =>
      state.field(marksField).map(({ start, end, severity, message }) => ({
        from: Math.min(start, state.doc.length),
        to: Math.min(end, state.doc.length),
        severity,
        message,
      })),
    {
      needsRefresh: ({ state, startState }) =>
        state.field(marksField) !== startState.field(marksField),
    },
  ),
];

export function showMarks(view: EditorView, marks: readonly ErrorMark[]): void {
  const current = view.state.field(marksField);
  if (marks === current || marks.length + current.length === 0) return;
  view.dispatch({ effects: setMarks.of(marks) });
  forceLinting(view);
}
