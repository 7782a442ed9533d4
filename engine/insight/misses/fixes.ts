import { EngineError } from "../../errors";
import { attempt } from "./evidence/clause";
import type { Cause, Change, Finding, Fix } from "./evidence/report";
import type { MissedDocument } from "./evidence/missed-document";
import { inOrder, overlap } from "./evidence/text-edits";
import type { Trial } from "./evidence/trial";

const MAX_CAUSES = 6;
const MAX_FIXES = 3;

/** Runs each finding's changes as whole searches, and keeps those that are of use. */
export function withFixes(
  findings: readonly Finding[],
  trial: Trial,
  missed: MissedDocument,
  hitsNow: number,
): { causes: Cause[]; combined_fix?: Fix } {
  const run = (change: Change, mustList: boolean = false): Fix[] => {
    const fix = attempt(() => {
      const changed = trial.after(change);
      const isListed = changed.rankOf(missed) !== undefined;
      if (mustList && !isListed) return [];
      const finds_document = isListed || changed.scoreOf(missed) !== undefined;
      return [
        { ...change, edits: inOrder(change.edits), hits: changed.page.total, finds_document },
      ];
    });
    return fix instanceof EngineError ? [] : fix;
  };
  const causes = findings.slice(0, MAX_CAUSES).map((finding): Cause => {
    const { type, reason, changes, lastResorts = [], mustList } = finding;
    const fixes = [
      ...changes.slice(0, MAX_FIXES).flatMap((change) => run(change, mustList)),
      ...lastResorts
        .flatMap((change) => run(change))
        .filter((fix) => fix.finds_document || fix.hits > hitsNow),
    ];
    const successes = fixes.filter((fix) => fix.finds_document);
    // Where this cause is the only one, a fix that still misses the document is only noise.
    const isAlone = findings.length === 1 && lastResorts.length === 0 && successes.length > 0;
    return { type, reason, fixes: isAlone ? successes : fixes };
  });
  if (findings.length < 2 || causes.some(({ fixes }) => fixes.some((fix) => fix.finds_document))) {
    return { causes };
  }
  const combined_fix = run(together(findings.slice(0, MAX_CAUSES))).find(
    (fix) => fix.finds_document,
  );
  return { causes, combined_fix };
}

/** The best change of each finding, but for any that touches the same text as an earlier one. */
function together(findings: readonly Finding[]): Change {
  let all: Change = { label: "Fix every cause at once", edits: [] };
  for (const { changes, lastResorts = [] } of findings) {
    const change = changes[0] ?? lastResorts.at(-1);
    const edits = [...all.edits, ...(change?.edits ?? [])];
    if (!change || overlap(edits)) continue;
    const parameters = change.parameters
      ? { ...all.parameters, ...change.parameters }
      : all.parameters;
    all = { ...all, edits, parameters, index: change.index ?? all.index };
  }
  return all;
}
