import { Fault } from "../../errors";

/** A mistake in a script. One that the script throws itself has its class's name as its `fault`. */
export class ScriptError extends Error {
  constructor(
    readonly fault: string,
    reason: string,
    /** Where in the source, if it is not simply the part that is running. */
    readonly offset?: number,
    readonly hint?: string,
  ) {
    super(reason);
  }
}

export function invalid(reason: string, offset?: number, hint?: string): ScriptError {
  return new ScriptError(Fault.badArgument, reason, offset, hint);
}

export function badCast(reason: string, offset?: number, hint?: string): ScriptError {
  return new ScriptError(Fault.badCast, reason, offset, hint);
}

export function nullPointer(reason: string): ScriptError {
  return new ScriptError(Fault.nullValue, reason);
}

export function pastLimit(reason: string, offset?: number): ScriptError {
  return new ScriptError(Fault.scriptPastLimit, reason, offset);
}
