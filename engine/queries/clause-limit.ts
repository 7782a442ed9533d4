import { badRequest, Fault } from "../errors";
import { BoolPrimitive, type Primitive } from "./primitives";

/** The real server's `indices.query.bool.max_clause_count`. It also caps a list of fields. */
export const MAX_CLAUSES = 1024;

function tooMany(type: string): never {
  throw badRequest(type, `The query has more than the limit of ${MAX_CLAUSES} clauses`, {
    hint: "Each word, field and expanded term is a clause. A `terms` query counts as one.",
  });
}

export function checkClauseCount(count: number): void {
  if (count > MAX_CLAUSES) tooMany(Fault.tooManyClauses);
}

/** The limit also holds for a whole query, once it is expanded and its repeats are merged. */
export function checkTotalClauses(root: Primitive): void {
  if (countLeaves(root) <= MAX_CLAUSES) return;
  // Lucene's own count lets one more through.
  if (countLeaves(root.rewrite()) > MAX_CLAUSES + 1) tooMany("too_many_nested_clauses");
}

function countLeaves(primitive: Primitive): number {
  const { children } = primitive;
  if (primitive instanceof BoolPrimitive) checkClauseCount(children.length);
  return children.reduce((sum, child) => sum + countLeaves(child), 0) || 1;
}
