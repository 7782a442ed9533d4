import { badRequest, EngineError, type ErrorDetails, type Place } from "../errors";
import { MatchNonePrimitive, type Primitive } from "./primitives";

/**
 * The real server reports as the root cause the innermost of its own exceptions. These types are
 * Java's or Lucene's instead, so whatever wraps one of them takes its place.
 */
const FOREIGN_TYPES: ReadonlySet<string> = new Set([
  "illegal_argument_exception",
  "illegal_state_exception",
  "input_coercion_exception",
  "json_parse_exception",
  "null_pointer_exception",
  "number_format_exception",
  "too_complex_to_determinize_exception",
  "too_many_clauses",
  "unsupported_operation_exception",
  "zone_rules_exception",
  "date_time_exception",
]);

/** A query that is well formed, but cannot run against this index. */
export function shardError(reason: string, details?: ErrorDetails): EngineError {
  return badRequest("query_shard_exception", reason, details);
}

/** Runs `work`, placing its errors and reporting the foreign ones under `type`. */
export function reportingAs<T>(type: string, place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const root = error.details.rootCause ?? error;
    throw (FOREIGN_TYPES.has(root.type) ? error.as(type, 400) : error).at(place);
  }
}

/** Runs `work`, giving `place` to errors that have none. */
export function placing<T>(place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof EngineError ? error.at(place) : error;
  }
}

/** With `isLenient`, a value or an operation that does not suit the field just matches nothing. */
export function leniently<T>(isLenient: boolean, field: string, build: () => T): T | Primitive {
  try {
    return build();
  } catch (error) {
    if (!isLenient || !(error instanceof EngineError) || error.status === 501) throw error;
    return new MatchNonePrimitive(`failed [${field}] query, caused by ${error.type}`);
  }
}
