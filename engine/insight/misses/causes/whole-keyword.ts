import { isTokenized, isUntokenized } from "../../../mapping/field";
import { escapeWildcard } from "../../../patterns";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** A word is sought in a keyword, whose whole value is one term. */
export function wholeKeyword(failed: FailedClause): Suspicion | undefined {
  const { field, texts, source, query } = failed;
  if (!isUntokenized(field) || !failed.is("term", "match", "match_phrase")) return;
  const [text] = texts;
  const words = (value: string): string =>
    ` ${value
      .toLowerCase()
      .split(/[^\p{L}\d]+/u)
      .join(" ")} `;
  const inText = failed
    .siblings(field)
    .filter(isTokenized)
    .map(({ name }) => ({
      label: `Search the words of ${code(name)}`,
      edits: [...failed.moveTo(name), ...(failed.is("term") ? failed.retype("match") : [])],
    }));
  const pattern = `*${escapeWildcard(text)}*`;
  const anywhere = {
    label: `Use \`wildcard\` with ${code(pattern)}`,
    edits: [
      ...source.renameKey(query.json, query.type, "wildcard"),
      ...failed.respell(() => pattern),
    ],
  };
  return {
    type: "whole_keyword",
    remedies: [...inText, anywhere],
    confirm(missed) {
      const whole = missed.terms(field.name).find((term) => words(term).includes(words(text)));
      if (whole === undefined || words(whole) === words(text)) return undefined;
      return `${code(field.name)} is a keyword, so its whole value ${code(whole)} is one term, and ${code(text)} is only a part of it.`;
    },
  };
}
