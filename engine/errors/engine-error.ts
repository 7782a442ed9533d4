import type { JsonObject } from "../json/value";

/** Where in the request body an error lies: an offset, an object, or one member's key or value. */
export type Place =
  | { readonly offset: number }
  | { readonly object: JsonObject; readonly key?: string; readonly part?: "key" | "value" };

export interface ErrorDetails {
  /** What to try, as a sentence. */
  readonly hint?: string;
  readonly place?: Place;
  /** Printed as `caused_by`. */
  readonly cause?: EngineError;
  /** Printed as `root_cause`, when the real server names another error than this one there. */
  readonly rootCause?: EngineError;
  /** Further members of the error's JSON, such as `index`. */
  readonly members?: Readonly<Record<string, unknown>>;
}

/** A refusal, with the real server's status and error type and a reason in our own words. */
export class EngineError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    reason: string,
    readonly details: ErrorDetails = {},
  ) {
    super(reason);
  }

  /** This error, placed at `place` unless it already knows better. */
  at(place: Place | undefined): EngineError {
    if (this.details.place || !place) return this;
    return new EngineError(this.status, this.type, this.message, { ...this.details, place });
  }

  /** This error under the type that the real server gives it in some context. A 501 stays one. */
  as(type: string, status: number = this.status): EngineError {
    if (this.status === 501) return this;
    return new EngineError(status, type, this.message, { ...this.details, rootCause: undefined });
  }
}

export function badRequest(type: string, reason: string, details?: ErrorDetails): EngineError {
  return new EngineError(400, type, reason, details);
}

export function illegalArgument(reason: string, details?: ErrorDetails): EngineError {
  return badRequest("illegal_argument_exception", reason, details);
}

export function parsingError(reason: string, details?: ErrorDetails): EngineError {
  return badRequest("parsing_exception", reason, details);
}

/** For what a real server accepts and Scorebook lacks. `feature` is a noun phrase. */
export function unsupported(feature: string, place?: Place): EngineError {
  const reason = `Scorebook does not support ${feature}`;
  return new EngineError(501, "unsupported_feature_exception", reason, {
    place,
    hint: "A real server accepts this. Run it on a cluster to see the answer.",
  });
}
