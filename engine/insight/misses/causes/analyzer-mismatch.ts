import { isTokenized, type TokenizedField } from "../../../mapping/field";
import { type FailedClause, type Suspicion, termsOf } from "../evidence/failed-clause";
import type { Change } from "../evidence/report";
import { code, codeList } from "../evidence/wording";

const MAX_EXAMINED_WORDS = 50;

/** The query's text and the document's went through different analyzers. */
export function analyzerMismatch(failed: FailedClause): Suspicion | undefined {
  if (!failed.isFullText) return;
  const [text] = failed.texts;
  const fields = failed.fields
    .filter(isTokenized)
    .filter(
      (field) =>
        String(termsOf(failed.analyzerFor(field), text)) !== String(termsOf(field.analyzer, text)),
    );
  if (fields.length === 0) return;
  const { analysis } = failed.clause.context.index;
  const nameOf = ({ analyzerName }: TokenizedField): string =>
    analysis.analyzer(analyzerName) ? analyzerName : "standard";
  const named = [...new Set(fields.map(nameOf))].map((name): Change => ({
    label: `Analyze the query with ${code(name)}`,
    edits: failed.set("analyzer", name),
  }));
  const unnamed = { label: "Remove `analyzer`", edits: failed.unset("analyzer") };
  return {
    type: "analyzer_mismatch",
    remedies: unnamed.edits.length > 0 ? [unnamed, ...named] : named,
    confirm(missed, isCured) {
      if (!isCured) return undefined;
      for (const field of fields) {
        const held = new Set(missed.terms(field.name));
        for (const words of [...text.split(/\s+/, MAX_EXAMINED_WORDS), text]) {
          // Sharing a few n-grams shows nothing: all that the words are indexed as must be there.
          const indexed = termsOf(field.analyzer, words);
          const sought = termsOf(failed.analyzerFor(field), words);
          if (indexed.length === 0 || !indexed.every((term) => held.has(term))) continue;
          if (sought.length > 0 && sought.every((term) => held.has(term))) continue;
          return `${code(field.name)} was indexed by ${code(nameOf(field))}, which turns ${code(words)} into ${codeList(indexed)}, but the search uses another analyzer, which gives ${codeList(sought)}.`;
        }
      }
      return undefined;
    },
  };
}
