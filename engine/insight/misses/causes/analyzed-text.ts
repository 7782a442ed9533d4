import { isTokenized, isUntokenized, type TokenizedField } from "../../../mapping/field";
import { type FailedClause, type Suspicion, termsOf } from "../evidence/failed-clause";
import type { Change } from "../evidence/report";
import { code, codeList } from "../evidence/wording";

/** A clause that takes its value literally, on a field whose text was analyzed. */
export function analyzedText(failed: FailedClause): Suspicion | undefined {
  const { field, texts, query } = failed;
  if (!isTokenized(field) || !failed.is("term", "terms", "prefix", "wildcard", "regexp")) return;
  const isWhole = failed.is("term", "terms");
  const twins = failed.siblings(field).filter(isUntokenized);
  return {
    type: "analyzed_text",
    remedies: [...twins.map(({ name }) => failed.searchInstead(name)), ...onText(failed, field)],
    confirm(missed, isCured) {
      // `match` finds "New Delhi" for "New York", which shows nothing: the whole text must be there.
      const text = isWhole
        ? texts.find((each) => failed.probe({ match_phrase: { [field.name]: each } }, missed))
        : undefined;
      if (text === undefined && (isWhole || !isCured)) return undefined;
      const terms = text ? termsOf(field.analyzer, text) : missed.terms(field.name);
      const asked = `${code(query.type)} ${isWhole ? "seeks" : "tests single terms against"} ${code(text ?? texts[0])}`;
      return `${asked} exactly as written, but ${code(field.name)} is analyzed text, and the index holds ${codeList(terms)}.`;
    },
  };
}

function onText(failed: FailedClause, { analyzer }: TokenizedField): Change[] {
  const use = (type: string): Change => ({
    label: `Use ${code(type)}`,
    edits: failed.retype(type),
  });
  if (failed.is("term")) {
    const isPhrase = termsOf(analyzer, failed.texts[0]).length > 1;
    return isPhrase ? [use("match"), use("match_phrase")] : [use("match")];
  }
  const asIndexed = (text: string): string => {
    const terms = failed.is("terms") ? termsOf(analyzer, text) : [analyzer.normalize(text)];
    return terms.length === 1 ? terms[0] : text;
  };
  const respelt = { label: "Write it as it is indexed", edits: failed.respell(asIndexed) };
  return failed.is("prefix") ? [respelt, use("match_phrase_prefix")] : [respelt];
}
