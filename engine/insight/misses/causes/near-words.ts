// The document has nearly the words that are sought. None of these is a mistake in itself.
import { isTokenized } from "../../../mapping/field";
import { type FailedClause, type Suspicion, termsOf } from "../evidence/failed-clause";
import { code, codeList } from "../evidence/wording";

const SLOPS = [1, 2, 3, 5, 10];

export function missingWords(failed: FailedClause): Suspicion | undefined {
  const { field, texts, query } = failed;
  if (!isTokenized(field) || !failed.is("match") || query.values.fuzziness) return;
  const strict = ["operator", "minimum_should_match"].find((key) => failed.parameters?.has(key));
  if (!strict) return;
  return {
    type: "missing_words",
    remedies: [{ label: `Remove ${code(strict)}`, edits: failed.unset(strict) }],
    confirm(missed, isCured) {
      if (!isCured) return undefined;
      const held = new Set(missed.terms(field.name));
      const lacking = termsOf(failed.analyzerFor(field), texts[0]).filter(
        (term) => !held.has(term),
      );
      return `The document's ${code(field.name)} lacks ${codeList(lacking)}, and the words that it does have are too few for ${code(strict)}.`;
    },
  };
}

export function wordsApart(failed: FailedClause): Suspicion | undefined {
  const { field, texts } = failed;
  if (!isTokenized(field) || !failed.is("match_phrase")) return;
  const slops = SLOPS.map((slop) => ({
    label: `Allow a \`slop\` of ${slop}`,
    edits: failed.set("slop", slop),
  }));
  return {
    type: "words_apart",
    remedies: [],
    remediesFor: ({ doc }) =>
      [slops.find((slop) => failed.changedBy(slop)?.matches(doc)) ?? []].flat(),
    confirm: (_, isCured) =>
      isCured
        ? `The document's ${code(field.name)} has every word of ${code(texts[0])}, but not together and in that order.`
        : undefined,
  };
}

export function nearSpelling(failed: FailedClause): Suspicion | undefined {
  if (!failed.is("match", "multi_match") || failed.query.values.fuzziness) return;
  if (!failed.fields.some(isTokenized)) return;
  return {
    type: "near_spelling",
    remedies: [{ label: "Set `fuzziness` to `AUTO`", edits: failed.set("fuzziness", "AUTO") }],
    confirm: (_, isCured) =>
      isCured
        ? `The document has a term within two letters of a word in ${code(failed.texts[0])}, but terms must be equal to match.`
        : undefined,
  };
}
