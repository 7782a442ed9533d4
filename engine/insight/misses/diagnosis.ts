import type { JsonObject } from "../../json";
import { DETECTORS } from "./causes";
import { outsideFusion } from "./causes/fusion";
import { outsideNearest } from "./causes/vector-search";
import type { Clause } from "./evidence/clause";
import type { Change, Finding } from "./evidence/report";
import { FailedClause } from "./evidence/failed-clause";
import { type JsonText, overlap } from "./evidence/text-edits";
import type { Trial } from "./evidence/trial";
import { blockers, passedShoulds, type Verdict } from "./evidence/verdict";
import { code, codeList, counted } from "./evidence/wording";

/** Failed clauses that are searched for a known cause. */
const MAX_EXAMINED_CLAUSES = 24;
const UNMET = "unmet_clause";
const EXCLUDED = "excluded";

/** Follows a failed query down to the clauses that made it fail. */
export class Diagnosis {
  private examined: number = 0;

  private readonly request: JsonText;

  constructor(private readonly trial: Trial) {
    this.request = trial.source;
  }

  findings(verdict: Verdict): Finding[] {
    const { clause } = verdict;
    if (verdict.isMatch) return [this.excluded(clause)];
    const blocking = blockers(verdict);
    const ranked = this.examined < MAX_EXAMINED_CLAUSES ? this.outranked(verdict) : [];
    if (ranked.length > 0) {
      this.examined++;
      const inFilter = clause.isVectorSearch ? blocking : [];
      return [...inFilter.flatMap((each) => this.mistakes(each)), ...ranked];
    }
    const own = this.knownCause(verdict);
    const isOption = ({ clause: { role } }: Verdict): boolean =>
      role === "should" || role === "queries" || clause.query.type === "span_or";
    const required = blocking
      .filter((each) => !isOption(each))
      .flatMap((each) => this.findings(each));
    if (own) return [own, ...required];

    const options = blocking.filter(isOption);
    if (options.length === 0) return required.length > 0 ? required : [this.unmet(verdict)];
    // That one option among several is simply not true of the document is nobody's mistake.
    const inOptions = options.flatMap((each) => this.mistakes(each));
    return [...required, ...(inOptions.length > 0 ? inOptions : [this.tooFew(verdict)])];
  }

  /** Only the findings that name a known cause. */
  mistakes(verdict: Verdict): Finding[] {
    return this.findings(verdict).filter(({ type }) => type !== UNMET && type !== EXCLUDED);
  }

  /** For a clause that keeps only the best of what it finds. */
  private outranked({ clause, missed, children }: Verdict): Finding[] {
    const isEmptyNested = clause.query.type === "nested" && children.length === 0;
    if (children.some((each) => each.isMatch && each.clause.role === "queries"))
      return outsideFusion(this.trial, missed);
    return outsideNearest(this.trial, isEmptyNested ? clause.children[0] : clause, missed);
  }

  private knownCause({ clause, missed }: Verdict): Finding | undefined {
    const { children, values } = clause.query;
    const isPlainCompound =
      children.length > 0 &&
      !clause.isVectorSearch &&
      (values.minimum_should_match ?? values.min_score) === undefined;
    if (isPlainCompound || !clause.isQuery || this.examined++ >= MAX_EXAMINED_CLAUSES)
      return undefined;
    const failed = new FailedClause(clause, this.request);
    for (const detect of DETECTORS) {
      const suspicion = detect(failed);
      if (!suspicion) continue;
      const remedies = [...(suspicion.remediesFor?.(missed) ?? []), ...suspicion.remedies].filter(
        ({ edits }) => edits.length > 0 && !overlap(edits),
      );
      const cures = remedies.filter((each) => failed.changedBy(each)?.matches(missed.doc));
      const reason = suspicion.confirm(missed, cures.length > 0);
      if (reason === undefined) continue;
      const changes = this.placed(clause, cures);
      const others = cures.length > 0 ? [] : this.placed(clause, remedies.slice(0, 1));
      const lastResorts = cures.length > 0 ? [] : [...others, ...this.removal(clause)];
      return { type: suspicion.type, reason, changes, lastResorts };
    }
    return undefined;
  }

  private unmet({ clause, missed }: Verdict): Finding {
    const { field, query } = clause;
    const values = field && missed.indexed(field);
    const type = code(query.type);
    let reason = `The document does not meet the ${type} clause.`;
    if (field && values && !clause.error) {
      reason =
        values.length === 0
          ? `The document has nothing indexed in ${code(field.name)}, so it cannot meet the ${type} clause.`
          : `The document's ${code(field.name)} holds ${codeList(values)}, which does not meet the ${type} clause.`;
    }
    return { type: UNMET, reason, changes: this.removal(clause) };
  }

  private excluded(clause: Clause): Finding {
    const { type, field } = clause.query;
    const where = field === undefined ? "" : ` on ${code(field)}`;
    const reason = `The document matches the ${code(type)} clause${where} in \`must_not\`, which excludes it.`;
    return { type: EXCLUDED, reason, changes: this.removal(clause) };
  }

  private tooFew(verdict: Verdict): Finding {
    const { clause, children } = verdict;
    if (!this.request.holds(clause.query.json) && clause.query.type !== "bool") {
      const reason = `None of the searches in ${code(clause.query.type)} finds the document.`;
      return { type: UNMET, reason, changes: this.removal(clause) };
    }
    if (clause.query.type !== "bool") return this.unmet(verdict);
    const passed = passedShoulds(children);
    const count = children.filter((each) => each.clause.role === "should").length;
    const reason = `The document matches ${passed} of ${counted(count, "`should` clause")}, and needs ${clause.requiredShoulds}.`;
    const body = bodyOf(clause);
    const canLower =
      passed > 0 || children.some((each) => ["must", "filter"].includes(each.clause.role!));
    if (!canLower || !this.request.holds(body))
      return { type: UNMET, reason, changes: this.removal(clause) };
    const edits = this.request.set(body, "minimum_should_match", passed);
    const label = `Lower \`minimum_should_match\` to ${passed}`;
    return { type: UNMET, reason, changes: [{ label, edits }] };
  }

  /** Changes to a clause's own text, as changes to the request. None, if it is not written there. */
  private placed({ query: { json } }: Clause, changes: readonly Change[]): Change[] {
    if (!this.request.holds(json)) return [];
    return changes.map(({ label, edits }) => ({
      label,
      edits: edits.map(({ start, end, insert }) => ({
        start: json.start + start,
        end: json.start + end,
        insert,
      })),
    }));
  }

  private removal(clause: Clause): Change[] {
    const { parent, role, query } = clause;
    if (!this.request.holds(query.json)) return parent ? this.removal(parent) : [];
    const name = `the ${code(query.type)} clause${query.field ? ` on ${code(query.field)}` : ""}`;
    if (
      parent?.query.type === "bool" &&
      role !== "should" &&
      this.request.holds(parent.query.json)
    ) {
      const body = bodyOf(parent);
      const key = body.has(role!) ? role! : "mustNot";
      // Without its one requirement, a `bool` would start to require a `should`.
      const requirements = parent.children.filter((each) =>
        ["must", "filter"].includes(each.role!),
      );
      const isKept = role !== "must_not" && requirements.length === 1 && body.has("should");
      if (!isKept)
        return [{ label: `Remove ${name}`, edits: this.request.removeFrom(body, key, query.json) }];
    }
    const edits = [{ ...this.request.spanOf(query.json), insert: '{ "match_all": {} }' }];
    return [{ label: `Replace ${name} with \`match_all\``, edits }];
  }
}

function bodyOf({ query }: Clause): JsonObject {
  return query.json.get(query.type) as JsonObject;
}
