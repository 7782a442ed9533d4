/** A mistake in a script, under the name of the exception that Java would throw. */
export class Fault extends Error {
  constructor(
    readonly type: string,
    reason: string,
    /** Where in the source, if it is not simply the part that is running. */
    readonly offset?: number,
    readonly hint?: string,
  ) {
    super(reason);
  }
}

export function invalid(reason: string, offset?: number, hint?: string): Fault {
  return new Fault("illegal_argument_exception", reason, offset, hint);
}

export function badCast(reason: string, offset?: number, hint?: string): Fault {
  return new Fault("class_cast_exception", reason, offset, hint);
}

export function nullPointer(reason: string): Fault {
  return new Fault("null_pointer_exception", reason);
}

export function pastLimit(reason: string, offset?: number): Fault {
  return new Fault("painless_error", reason, offset);
}
