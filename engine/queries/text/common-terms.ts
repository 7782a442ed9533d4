import { boolOf } from "../combine";
import { BoolPrimitive, type Occur, type Primitive, TermPrimitive } from "../primitives";
import type { QueryContext } from "../query";
import { requiredOf } from "../values/minimum-should-match";

/** How the terms on one side of the cutoff must match. */
export interface TermGroup {
  readonly occur: Occur;
  readonly minimum?: string;
}

/** The rare terms decide what matches, and the frequent ones only add to its score. */
export function commonTerms(
  terms: readonly TermPrimitive[],
  cutoff: number,
  low: TermGroup,
  high: TermGroup,
  { view }: QueryContext,
): Primitive {
  if (terms.length === 1) return terms[0];
  const most = cutoff >= 1 ? cutoff : Math.ceil(Math.fround(cutoff * view.shard.liveDocs().length));
  const isFrequent = ({ field, term }: TermPrimitive): boolean => {
    const stored = view.shard.terms(field.name);
    const id = stored?.dictionary.find(term) ?? -1;
    return id >= 0 && stored!.docFreq(id) > most;
  };
  const groupOf = (members: TermPrimitive[], { occur, minimum }: TermGroup): BoolPrimitive => {
    const count =
      occur === "should" && minimum !== undefined ? requiredOf(members.length, minimum) : 0;
    return new BoolPrimitive(boolOf(occur, members).clauses, count);
  };
  const rare = groupOf(
    terms.filter((term) => !isFrequent(term)),
    low,
  );
  const frequent = groupOf(terms.filter(isFrequent), high);
  if (rare.clauses.length === 0) {
    return frequent.minimumShouldMatch > 0 ? frequent : boolOf("must", terms);
  }
  if (frequent.clauses.length === 0) return rare;
  return new BoolPrimitive([
    { occur: "must", primitive: rare },
    { occur: "should", primitive: frequent },
  ]);
}

/** The terms of a `match`, if it has nothing else. */
export function plainTermsOf(primitive: Primitive): TermPrimitive[] | undefined {
  const parts = primitive instanceof BoolPrimitive ? primitive.children : [];
  const terms = parts.filter((each) => each instanceof TermPrimitive);
  return terms.length > 0 && terms.length === parts.length ? terms : undefined;
}
