import { Fault } from "../conventions";
import { conventions, isRunning } from "../runtime";

/** Where in the request body an error lies: an offset, an object, or one member's key or value. */
export type Place =
  | { readonly offset: number }
  | {
      readonly object: { readonly start: number };
      readonly key?: string;
      readonly part?: "key" | "value";
    };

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

/** A refusal, with the real server's status, the kind of fault, and a reason in our own words. */
export class EngineError extends Error {
  readonly status: number;

  constructor(
    status: number,
    /** A `Fault`. Any other name, as a script or a query of one's own may give, is printed as it is. */
    readonly fault: string,
    reason: string,
    readonly details: ErrorDetails = {},
  ) {
    super(reason);
    this.status = isRunning() && conventions().requestFaults.has(fault) ? 400 : status;
  }

  /** This error, placed at `place` unless it already knows better. */
  at(place: Place | undefined): EngineError {
    if (this.details.place || !place) return this;
    return new EngineError(this.status, this.fault, this.message, { ...this.details, place });
  }

  /** This error as the fault that the real server takes it for in some context. A 501 stays one. */
  as(fault: string, status: number = this.status): EngineError {
    if (this.status === 501) return this;
    return new EngineError(status, fault, this.message, { ...this.details, rootCause: undefined });
  }
}

export function badRequest(fault: string, reason: string, details?: ErrorDetails): EngineError {
  return new EngineError(400, fault, reason, details);
}

export function illegalArgument(reason: string, details?: ErrorDetails): EngineError {
  return badRequest(Fault.badArgument, reason, details);
}

export function parsingError(reason: string, details?: ErrorDetails): EngineError {
  return badRequest(Fault.malformed, reason, details);
}

/** For what a real server accepts and Scorebook lacks. `feature` is a noun phrase. */
export function unsupported(
  feature: string,
  place?: Place,
  hint: string = "A real server accepts this. Run it on a cluster to see the answer.",
): EngineError {
  const reason = `Scorebook does not support ${feature}`;
  return new EngineError(501, Fault.unsupported, reason, {
    place,
    hint,
  });
}

/** A 501 for what runs a model on the server. `instead` shows how to send the vector oneself. */
export function needsModel(feature: string, instead: string, place?: Place): EngineError {
  const reason = `Scorebook does not support ${feature}, which needs a model on the server`;
  return new EngineError(501, Fault.unsupported, reason, { place, hint: instead });
}
