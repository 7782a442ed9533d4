import {
  badRequest,
  EngineError,
  type ErrorDetails,
  errorType,
  Fault,
  type Place,
} from "../errors";
import type { ValueKind } from "../parameters";
import { conventions } from "../runtime";
import { MatchNonePrimitive, type Primitive } from "./primitives";

/** A query that is well formed, but cannot run against this index. */
export function shardError(reason: string, details?: ErrorDetails): EngineError {
  return badRequest(Fault.unfitQuery, reason, details);
}

/** Runs `work`, placing its errors and reporting the foreign ones under `type`. */
export function reportingAs<T>(type: string, place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const root = error.details.rootCause ?? error;
    throw (conventions().foreignFaults.has(root.fault) ? error.as(type, 400) : error).at(place);
  }
}

/** A kind whose failures the real server reports under another error type than usual. */
export function failingAs<T>(type: string, kind: ValueKind<T>): ValueKind<T> {
  return {
    ...kind,
    read(value, reading) {
      return reportingAs(type, reading.place, () => kind.read(value, reading));
    },
  };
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
    return new MatchNonePrimitive(`failed [${field}] query, caused by ${errorType(error.fault)}`);
  }
}
