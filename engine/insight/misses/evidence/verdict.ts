import { type Primitive, withoutScoring } from "../../../queries/primitives";
import { checkInterrupt } from "../../../runtime";
import type { Shard } from "../../../store";
import type { Clause } from "./clause";
import type { MissedDocument } from "./missed-document";
import { counted } from "./wording";

/** Clauses that are judged one by one. Past this, a compound clause is judged only as a whole. */
const MAX_JUDGED_CLAUSES = 200;
/** Of a document's nested objects, how many are compared to find the nearest. */
const MAX_COMPARED_OBJECTS = 50;

/** How one clause, and those in it, fared on one document. */
export interface Verdict {
  readonly clause: Clause;
  readonly missed: MissedDocument;
  readonly isMatch: boolean;
  readonly children: readonly Verdict[];
  readonly note?: string;
}

export function judge(
  clause: Clause,
  missed: MissedDocument,
  budget: { left: number } = { left: MAX_JUDGED_CLAUSES },
): Verdict {
  checkInterrupt();
  const own = { clause, missed, isMatch: clause.matches(missed.doc), children: [] };
  const count = clause.query.children.length;
  if (count === 0) return own;
  if (clause.isVectorSearch && clause.field?.nestedPath !== undefined)
    return { ...own, note: "with a filter" };
  if (count > budget.left) return { ...own, note: `${counted(count, "clause")}, not listed` };
  budget.left -= count;
  if (clause.query.type === "nested") return { ...own, ...judgeObjects(clause, missed, budget) };
  if (/^has_(child|parent)$/.test(clause.query.type))
    return { ...own, note: relativesNote(clause, missed) };

  const children = clause.children.map((child) => judge(child, missed, budget));
  const required = clause.requiredShoulds;
  if (required === 0) return { ...own, children };
  return { ...own, children, note: `needs ${required} should, has ${passedShoulds(children)}` };
}

/** The inner query is shown on an object that matches it, or else on the one that comes nearest. */
function judgeObjects(
  clause: Clause,
  missed: MissedDocument,
  budget: { left: number },
): Pick<Verdict, "children" | "note"> {
  const [inner] = clause.children;
  const objects = missed.objectsAt(String(clause.query.values.path));
  if (objects.length === 0) return { children: [], note: "no objects" };
  const passes = ({ doc }: MissedDocument): number =>
    inner.children
      .slice(0, budget.left)
      .filter((child) => child.matches(doc) !== (child.role === "must_not")).length;
  let position = objects.findIndex(({ doc }) => inner.matches(doc));
  if (position < 0) {
    const counts = objects.slice(0, MAX_COMPARED_OBJECTS).map(passes);
    position = counts.indexOf(Math.max(...counts));
  }
  const note = `object ${position + 1} of ${objects.length}`;
  return { children: [judge(inner, objects[position], budget)], note };
}

/** The inner query of a join is about other documents, so only its outcome on them is told. */
function relativesNote(clause: Clause, { doc }: MissedDocument): string {
  const join: (Primitive & { relativesOf?(shard: Shard, doc: number): Uint32Array }) | undefined =
    clause.primitive && withoutScoring(clause.primitive);
  const relatives = join?.relativesOf?.(clause.shard.store, doc) ?? [];
  const matching = Array.from(relatives).filter((each) => clause.children[0].matches(each)).length;
  if (clause.query.type === "has_child")
    return relatives.length === 0
      ? "no children"
      : `${matching} of ${relatives.length} children match`;
  return relatives.length === 0
    ? "no parent"
    : `the parent ${matching > 0 ? "matches" : "does not match"}`;
}

export function passedShoulds(children: readonly Verdict[]): number {
  return children.filter(({ clause, isMatch }) => clause.role === "should" && isMatch).length;
}

/** The children that keep a failed clause from matching. */
export function blockers({ clause, isMatch, children }: Verdict): Verdict[] {
  if (isMatch) return [];
  const hasEnough = passedShoulds(children) >= clause.requiredShoulds;
  return children.filter((child) => {
    const { role, onlyScores } = child.clause;
    // A gap, and the spans that `span_not` excludes, need not be found.
    if (role === "exclude" || child.clause.query.type === "span_gap") return false;
    if (onlyScores || (role === "should" && hasEnough)) return false;
    return child.isMatch === (role === "must_not");
  });
}
