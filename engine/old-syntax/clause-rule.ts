import type { Json, JsonObject } from "../json";
import type { Notes } from "./notes";

export type Context = "query" | "filter";

/** What a rule for one old clause can see and do. */
export interface Surroundings {
  readonly notes: Notes;
  readonly context: Context;
  /** The whole `{type: body}`, for an error's place. */
  readonly clause: JsonObject;
  /** Says that a clause was written as a query, though it stands among filters. */
  readonly markAsQuery: (clause: JsonObject) => JsonObject;
}

/**
 * Gives the clause that replaces an old one, or `undefined` to leave it. The result is rewritten in
 * its turn, so a rule need not look inside the clauses that it moves.
 */
export type ClauseRule = (body: JsonObject, surroundings: Surroundings) => Json | undefined;
