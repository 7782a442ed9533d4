import type { Subject } from "../evidence/missed-document";
import type { Suspect, Suspicion } from "../evidence/failed-clause";
import { code, codeList } from "../evidence/wording";

/** A keyword that differs from what is sought only in its capitals. */
export function keywordCase(suspect: Suspect): Suspicion | undefined {
  const { field, texts } = suspect;
  if (field?.kind !== "keyword") return;
  const canIgnore = suspect.is("term", "prefix", "wildcard", "regexp");
  const isWhole = suspect.is("term", "terms", "match", "match_phrase");
  if (!canIgnore && !isWhole) return;
  const twinOf = (text: string, subject: Subject): string | undefined =>
    subject.terms(field.name).find((term) => term.toLowerCase() === text.toLowerCase());
  const differing = (subject: Subject): string | undefined =>
    texts.find((text) => isWhole && (twinOf(text, subject) ?? text) !== text);
  return {
    type: "keyword_case",
    remedies: canIgnore
      ? [{ label: "Set `case_insensitive`", edits: suspect.set("case_insensitive", true) }]
      : [],
    remediesFor(subject) {
      const text = differing(subject);
      if (text === undefined) return [];
      const edits = suspect.respell((each) => twinOf(each, subject) ?? each);
      return [{ label: `Write ${code(twinOf(text, subject))}`, edits }];
    },
    confirm(subject, isCured) {
      if (!isCured) return undefined;
      const text = differing(subject);
      const held = text === undefined ? subject.terms(field.name) : [twinOf(text, subject)];
      return `${code(field.name)} is a keyword, so capitals count: the document has ${codeList(held)}, and the query seeks ${code(text ?? texts[0])}.`;
    },
  };
}
