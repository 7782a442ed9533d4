import { standardAnalyzer } from "../../../analysis";
import { isTokenized } from "../../../mapping/field";
import { type FailedClause, type Suspicion, termsOf } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** Analysis leaves nothing of the query's text. */
export function stopWords(failed: FailedClause): Suspicion | undefined {
  if (!failed.isFullText) return;
  const { fields, field, texts } = failed;
  const [text] = texts;
  const isEmptied = fields.every(
    (each) => isTokenized(each) && termsOf(failed.analyzerFor(each), text).length === 0,
  );
  if (fields.length === 0 || !isEmptied) return;
  const hasWords = termsOf(standardAnalyzer, text).length > 0;
  const reason = hasWords
    ? `The analyzer drops every word of ${code(text)}, as it does stop words, and a query with no terms matches nothing.`
    : `${code(text)} holds no words, and a query with no terms matches nothing.`;
  return {
    type: hasWords ? "stop_words" : "no_words",
    remedies: [
      ...(field ? failed.siblings(field).map(({ name }) => failed.searchInstead(name)) : []),
      {
        label: "Match everything when no term is left",
        edits: failed.set("zero_terms_query", "all"),
      },
    ],
    confirm: () => reason,
  };
}
