import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** `function_score` and `script_score` have a `min_score` of their own. */
export function clauseMinScore(failed: FailedClause): Suspicion | undefined {
  const { type, values } = failed.query;
  if (values.min_score === undefined) return;
  return {
    type: "min_score",
    remedies: [{ label: "Remove `min_score`", edits: failed.unset("min_score") }],
    confirm: (_, isCured) =>
      isCured
        ? `The document matches, but scores below the \`min_score\` of ${code(type)}.`
        : undefined,
  };
}
