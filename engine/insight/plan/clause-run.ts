import type { Bitmap } from "../../bitmap";
import { EngineError, Fault } from "../../errors";
import type { Query, QueryContext } from "../../queries";
import { confinedTo } from "../../queries/fields/nesting";
import type { Primitive } from "../../queries/primitives";

/** One clause, run by itself on one shard. */
export interface ClauseRun {
  readonly rewritten: Primitive;
  /** Root documents or, inside `nested`, that path's objects. Absent if the clause failed. */
  readonly matches?: Bitmap;
  readonly error?: string;
  readonly milliseconds: number;
}

export function runClause(query: Query, context: QueryContext, isScored: boolean): ClauseRun {
  const started = performance.now();
  const bound = query.bind(context);
  const rewritten = bound.rewrite();
  try {
    const confined = confinedTo(context.nestedPaths.at(-1), bound, context);
    const weight = (confined === bound ? rewritten : confined.rewrite()).weight(context.view, 1);
    const matches = weight.matches();
    if (isScored) weight.scores(matches.toArray());
    return { rewritten, matches, milliseconds: performance.now() - started };
  } catch (error) {
    // By itself, a script meets documents that the clauses beside it keep from it in a search.
    if (!(error instanceof EngineError) || error.fault !== Fault.scriptFailed) throw error;
    return { rewritten, error: error.message, milliseconds: performance.now() - started };
  }
}
