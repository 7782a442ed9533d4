import { escapeWildcard } from "../../../patterns";
import type { Suspect, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** A word is sought in a keyword, whose whole value is one term. */
export function wholeKeyword(suspect: Suspect): Suspicion | undefined {
  const { field, texts, source, query } = suspect;
  if (field?.kind !== "keyword" || !suspect.is("term", "match", "match_phrase")) return;
  const [text] = texts;
  const words = (value: string): string =>
    ` ${value
      .toLowerCase()
      .split(/[^\p{L}\d]+/u)
      .join(" ")} `;
  const inText = suspect
    .siblings(field)
    .filter(({ kind }) => kind === "text")
    .map(({ name }) => ({
      label: `Search the words of ${code(name)}`,
      edits: [...suspect.moveTo(name), ...(suspect.is("term") ? suspect.retype("match") : [])],
    }));
  const pattern = `*${escapeWildcard(text)}*`;
  const anywhere = {
    label: `Use \`wildcard\` with ${code(pattern)}`,
    edits: [
      ...source.renameKey(query.json, query.type, "wildcard"),
      ...suspect.respell(() => pattern),
    ],
  };
  return {
    type: "whole_keyword",
    remedies: [...inText, anywhere],
    confirm(subject) {
      const whole = subject.terms(field.name).find((term) => words(term).includes(words(text)));
      if (whole === undefined || words(whole) === words(text)) return undefined;
      return `${code(field.name)} is a keyword, so its whole value ${code(whole)} is one term, and ${code(text)} is only a part of it.`;
    },
  };
}
