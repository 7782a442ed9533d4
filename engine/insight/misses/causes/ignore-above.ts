import { soughtBy } from "../../../queries";
import type { Change } from "../evidence/report";
import type { Suspect, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** The value would have matched, had it been short enough to be indexed. */
export function ignoreAbove(suspect: Suspect): Suspicion | undefined {
  const { field, clause } = suspect;
  if (field?.kind !== "keyword" || !clause.primitive) return;
  const sought = soughtBy(clause.primitive);
  const wouldMatch = (term: string): boolean =>
    suspect.is("exists") ||
    sought.some((each) =>
      each.kind === "pattern" ? each.matches(term) : each.kind === "term" && each.term === term,
    );
  const onText = suspect.is("prefix") ? "match_phrase_prefix" : "match_phrase";
  const remedies = suspect.siblings(field).map(({ name, kind }): Change => {
    if (kind !== "text" || !suspect.is("term", "prefix")) return suspect.searchInstead(name);
    const edits = [...suspect.retype(onText), ...suspect.moveTo(name)];
    return { label: `Use ${code(onText)} on ${code(name)}`, edits };
  });
  return {
    type: "ignore_above",
    remedies,
    confirm(subject) {
      const dropped = subject
        .written(field.sourcePaths)
        .find((value) => value.length > field.ignoreAbove && wouldMatch(field.toTerm(value)));
      if (dropped === undefined) return undefined;
      return `The document's value has ${dropped.length} characters, and ${code(field.name)} indexes none longer than its \`ignore_above\` of ${field.ignoreAbove}.`;
    },
  };
}
