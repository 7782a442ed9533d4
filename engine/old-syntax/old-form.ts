import type { JsonObject } from "../json";
import type { Notes } from "./notes";

/** An old clause, and where it stands. */
export interface OldClause {
  readonly notes: Notes;
  /** Whether it stands where 1.x expected a filter. */
  readonly isFilter: boolean;
  /** The whole `{type: body}`, for an error's place. */
  readonly json: JsonObject;
}

/**
 * Gives the clause that an old one stands for, or `undefined` if this one is not old. The result is
 * parsed in its turn, so a form need not look inside the clauses that it moves.
 */
export type OldForm = (body: JsonObject, clause: OldClause) => JsonObject | undefined;

const writtenAsQueries = new WeakSet<JsonObject>();

/** Says that a clause was written as a query, though it stands among filters. */
export function markAsQuery(clause: JsonObject): JsonObject {
  writtenAsQueries.add(clause);
  return clause;
}

export function isMarkedAsQuery(clause: JsonObject): boolean {
  return writtenAsQueries.has(clause);
}
