import { type EngineError, errorType } from "../errors";
import { lineAndColumn, locate } from "./locate";

/**
 * An error as the real server prints one, plus `hint` and, when `body` holds its place, `line` and
 * `col` (from 1) and the `length` of the text to mark.
 */
export function describeError(error: EngineError, body: string = ""): Record<string, unknown> {
  const { cause, members, rootCause } = error.details;
  const place = error.details.place ?? rootCause?.details.place ?? cause?.details.place;
  const span = place && body ? locate(body, place) : undefined;
  return {
    type: errorType(error.fault),
    reason: error.message,
    ...members,
    ...(span && { ...lineAndColumn(body, span.start), length: span.end - span.start }),
    hint: error.details.hint ?? rootCause?.details.hint ?? cause?.details.hint,
    caused_by: cause && describeError(cause, body),
  };
}

/** The whole body of a failed request, or of one failed search among several. */
export function errorAnswer(error: EngineError, body: string = ""): Record<string, unknown> {
  const root = { ...describeError(error.details.rootCause ?? error, body), caused_by: undefined };
  return { error: { root_cause: [root], ...describeError(error, body) }, status: error.status };
}
