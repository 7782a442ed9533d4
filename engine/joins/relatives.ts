import { TermPrimitive, BoolPrimitive, type Primitive } from "../queries/primitives";
import { docsWithAny, NO_DOCS } from "../queries/primitives/term-set";
import type { Shard } from "../store";
import type { JoinField, Relation } from "./join-field";

/** A step between documents that share a parent's id: down to children, or up to that parent. */
export interface JoinStep {
  readonly join: JoinField;
  readonly relation: Relation;
  /** The names of the documents at each end. */
  readonly from: readonly string[];
  readonly to: readonly string[];
}

export function stepUp(join: JoinField, relation: Relation, children: readonly string[]): JoinStep {
  return { join, relation, from: children, to: [relation.parent] };
}

export function reversed(step: JoinStep): JoinStep {
  return { ...step, from: step.to, to: step.from };
}

/** The documents that have one of these names. */
export function named(join: JoinField, names: readonly string[]): Primitive {
  const terms = names.map((name) => new TermPrimitive(join, name));
  return terms.length === 1 ? terms[0] : BoolPrimitive.of("should", terms);
}

/** The number of a document's only term in a field, or -1. */
export function termReader(shard: Shard, field: string): (doc: number) => number {
  const terms = shard.terms(field);
  return (doc) => (terms?.has(doc) ? terms.tokens[terms.ranges.start(doc)] : -1);
}

function nameTest(
  shard: Shard,
  join: JoinField,
  names: readonly string[],
): (doc: number) => boolean {
  const nameOf = termReader(shard, join.name);
  const ids = names.map((name) => shard.terms(join.name)?.dictionary.find(name) ?? -1);
  const wanted = new Set(ids.filter((id) => id >= 0));
  return (doc) => wanted.has(nameOf(doc));
}

/** The live documents at the far end that hold any of these numbers of parents' ids. */
export function holdersOf(shard: Shard, step: JoinStep, ids: readonly number[]): Uint32Array {
  const terms = shard.terms(step.relation.ids.name);
  if (!terms || ids.length === 0) return NO_DOCS;
  return shard.live(docsWithAny(shard, terms, ids)).filter(nameTest(shard, step.join, step.to));
}

/** Where the step leads from those of `docs` that stand at its near end. */
export function relativesOf(shard: Shard, step: JoinStep, docs: Uint32Array): Uint32Array {
  const starts = docs.filter(nameTest(shard, step.join, step.from));
  const ids = new Set(Array.from(starts, termReader(shard, step.relation.ids.name)));
  ids.delete(-1);
  return holdersOf(shard, step, [...ids]);
}
