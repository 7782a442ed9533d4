import { isUntokenized } from "../../../mapping/field";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import type { MissedDocument } from "../evidence/missed-document";
import { code, codeList } from "../evidence/wording";

/** A keyword that differs from what is sought only in its capitals. */
export function keywordCase(failed: FailedClause): Suspicion | undefined {
  const { field, texts } = failed;
  if (!isUntokenized(field)) return;
  const canIgnore = failed.is("term", "prefix", "wildcard", "regexp");
  const isWhole = failed.is("term", "terms", "match", "match_phrase");
  if (!canIgnore && !isWhole) return;
  const twinOf = (text: string, missed: MissedDocument): string | undefined =>
    missed.terms(field.name).find((term) => term.toLowerCase() === text.toLowerCase());
  const differing = (missed: MissedDocument): string | undefined =>
    texts.find((text) => isWhole && (twinOf(text, missed) ?? text) !== text);
  return {
    type: "keyword_case",
    remedies: canIgnore
      ? [{ label: "Set `case_insensitive`", edits: failed.set("case_insensitive", true) }]
      : [],
    remediesFor(missed) {
      const text = differing(missed);
      if (text === undefined) return [];
      const edits = failed.respell((each) => twinOf(each, missed) ?? each);
      return [{ label: `Write ${code(twinOf(text, missed))}`, edits }];
    },
    confirm(missed, isCured) {
      if (!isCured) return undefined;
      const text = differing(missed);
      const held = text === undefined ? missed.terms(field.name) : [twinOf(text, missed)];
      return `${code(field.name)} is a keyword, so capitals count: the document has ${codeList(held)}, and the query seeks ${code(text ?? texts[0])}.`;
    },
  };
}
