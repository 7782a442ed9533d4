import type { TextField } from "../../../mapping/field";
import type { Change } from "../evidence/report";
import { type Suspect, type Suspicion, termsOf } from "../evidence/failed-clause";
import { code, codeList } from "../evidence/wording";

/** A clause that takes its value literally, on a field whose text was analyzed. */
export function analyzedText(suspect: Suspect): Suspicion | undefined {
  const { field, texts, query } = suspect;
  if (field?.kind !== "text" || !suspect.is("term", "terms", "prefix", "wildcard", "regexp"))
    return;
  const isWhole = suspect.is("term", "terms");
  const twins = suspect.siblings(field).filter(({ kind }) => kind === "keyword");
  return {
    type: "analyzed_text",
    remedies: [...twins.map(({ name }) => suspect.searchInstead(name)), ...onText(suspect, field)],
    confirm(subject, isCured) {
      // `match` finds "New Delhi" for "New York", which shows nothing: the whole text must be there.
      const text = isWhole
        ? texts.find((each) => suspect.probe({ match_phrase: { [field.name]: each } }, subject))
        : undefined;
      if (text === undefined && (isWhole || !isCured)) return undefined;
      const terms = text ? termsOf(field.analyzer, text) : subject.terms(field.name);
      const asked = `${code(query.type)} ${isWhole ? "seeks" : "tests single terms against"} ${code(text ?? texts[0])}`;
      return `${asked} exactly as written, but ${code(field.name)} is analyzed text, and the index holds ${codeList(terms)}.`;
    },
  };
}

function onText(suspect: Suspect, { analyzer }: TextField): Change[] {
  const use = (type: string): Change => ({
    label: `Use ${code(type)}`,
    edits: suspect.retype(type),
  });
  if (suspect.is("term")) {
    const isPhrase = termsOf(analyzer, suspect.texts[0]).length > 1;
    return isPhrase ? [use("match"), use("match_phrase")] : [use("match")];
  }
  const asIndexed = (text: string): string => {
    const terms = suspect.is("terms") ? termsOf(analyzer, text) : [analyzer.normalize(text)];
    return terms.length === 1 ? terms[0] : text;
  };
  const respelt = { label: "Write it as it is indexed", edits: suspect.respell(asIndexed) };
  return suspect.is("prefix") ? [respelt, use("match_phrase_prefix")] : [respelt];
}
