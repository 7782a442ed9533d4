import { isTokenized, isUntokenized } from "../../../mapping/field";
import { soughtBy } from "../../../queries";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import type { Change } from "../evidence/report";
import { code } from "../evidence/wording";

/** The value would have matched, had it been short enough to be indexed. */
export function ignoreAbove(failed: FailedClause): Suspicion | undefined {
  const { field, clause } = failed;
  if (!isUntokenized(field) || !clause.primitive) return;
  const sought = soughtBy(clause.primitive);
  const wouldMatch = (term: string): boolean =>
    failed.is("exists") ||
    sought.some((each) =>
      each.kind === "pattern" ? each.matches(term) : each.kind === "term" && each.term === term,
    );
  const onText = failed.is("prefix") ? "match_phrase_prefix" : "match_phrase";
  const remedies = failed.siblings(field).map((sibling): Change => {
    const { name } = sibling;
    if (!isTokenized(sibling) || !failed.is("term", "prefix")) return failed.searchInstead(name);
    const edits = [...failed.retype(onText), ...failed.moveTo(name)];
    return { label: `Use ${code(onText)} on ${code(name)}`, edits };
  });
  return {
    type: "ignore_above",
    remedies,
    confirm(missed) {
      const dropped = missed
        .written(field.sourcePaths)
        .find((value) => value.length > field.ignoreAbove && wouldMatch(field.toTerm(value)));
      if (dropped === undefined) return undefined;
      return `The document's value has ${dropped.length} characters, and ${code(field.name)} indexes none longer than its \`ignore_above\` of ${field.ignoreAbove}.`;
    },
  };
}
