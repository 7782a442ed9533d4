import { illegalArgument } from "../errors";
import { checkClauseCount } from "./clause-limit";
import {
  BoolPrimitive,
  boosted,
  MatchNonePrimitive,
  type Clause,
  DisMaxPrimitive,
  MATCH_ALL,
  type Occur,
  type Primitive,
} from "./primitives";

export function boolOfClauses(clauses: readonly Clause[]): BoolPrimitive {
  checkClauseCount(clauses.length);
  return new BoolPrimitive(clauses);
}

export function boolOf(occur: Occur, primitives: readonly Primitive[]): BoolPrimitive {
  checkClauseCount(primitives.length);
  return BoolPrimitive.of(occur, primitives);
}

/** Exclusions alone match nothing in Lucene, so they are taken from all documents. */
export function withAllIfNegative(primitive: Primitive): Primitive {
  if (!(primitive instanceof BoolPrimitive)) return primitive;
  const { clauses } = primitive;
  if (clauses.length === 0 || clauses.some(({ occur }) => occur !== "must_not")) return primitive;
  return boolOfClauses([...clauses, { occur: "filter", primitive: MATCH_ALL }]);
}

export function bestOf(disjuncts: readonly Primitive[], tieBreaker: number): Primitive {
  if (tieBreaker >= 0 && tieBreaker <= 1) return new DisMaxPrimitive(disjuncts, tieBreaker);
  throw illegalArgument(`[tie_breaker] must be from 0 to 1, but is [${tieBreaker}]`);
}

/** The same, but a lone disjunct stands for itself, and none at all gives `undefined`. */
export function bestOfAny(
  disjuncts: readonly (Primitive | undefined)[],
  tieBreaker: number,
): Primitive | undefined {
  const present = disjuncts.filter((disjunct) => disjunct !== undefined);
  return present.length > 1 ? bestOf(present, tieBreaker) : present[0];
}

/** What matches nothing needs no boost. */
export function weighted(primitive: Primitive, boost: number): Primitive {
  return primitive instanceof MatchNonePrimitive ? primitive : boosted(primitive, boost);
}
