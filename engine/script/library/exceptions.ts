import { EngineError, Fault } from "../../errors";
import { ScriptError } from "../core/script-error";
import { textOf } from "../values/objects";
import { Instance } from "../values/value";
import type { Methods, Statics } from "./members";

/** Each class, less its ending `Exception`, with the one that it extends and the fault that it is. */
const KINDS: ReadonlyMap<string, readonly [parent: string, fault?: string]> = new Map([
  ["Runtime", [""]],
  ["IllegalArgument", ["Runtime", Fault.badArgument]],
  ["NumberFormat", ["IllegalArgument", Fault.notANumber]],
  ["IllegalState", ["Runtime", Fault.badState]],
  ["UnsupportedOperation", ["Runtime", Fault.unsuitableOperation]],
  ["NullPointer", ["Runtime", Fault.nullValue]],
  ["ClassCast", ["Runtime", Fault.badCast]],
  ["Arithmetic", ["Runtime", Fault.badArithmetic]],
  ["IndexOutOfBounds", ["Runtime", Fault.outOfBounds]],
  ["NoSuchElement", ["Runtime", Fault.noElement]],
  ["ConcurrentModification", ["Runtime", Fault.changedInLoop]],
  ["DateTime", ["Runtime", Fault.impossibleDate]],
  ["DateTimeParse", ["DateTime", Fault.badDate]],
  ["UnsupportedTemporalType", ["DateTime", Fault.missingDateField]],
  ["ZoneRules", ["DateTime", Fault.unknownTimeZone]],
  ["Parse", ["", Fault.unreadable]],
]);

function classesOf(kind: string): string[] {
  return kind === "" ? ["Exception"] : [`${kind}Exception`, ...classesOf(KINDS.get(kind)![0])];
}

const CLASSES = new Map(["", ...KINDS.keys()].map((kind) => [kind, classesOf(kind)]));

/** An exception that a script has made or caught. */
export class Thrown extends Instance {
  readonly classes: readonly string[];

  constructor(
    private readonly kind: string,
    readonly message: string | null,
  ) {
    super();
    this.classes = CLASSES.get(kind)!;
  }

  toError(): ScriptError {
    const [name] = this.classes;
    const fault = KINDS.get(this.kind)?.[1] ?? name.replace(/\B[A-Z]/g, "_$&").toLowerCase();
    const error = new ScriptError(fault, this.message ?? `It threw [${name}]`);
    THROWN.set(error, this);
    return error;
  }
}

const THROWN = new WeakMap<Error, Thrown>();

export function isExceptionType(type: string): boolean {
  return type.endsWith("Exception") && CLASSES.has(type.slice(0, -"Exception".length));
}

/** What `catch` sees. It never sees a limit, a cancellation or a 501. */
export function caught(error: unknown): Thrown | undefined {
  if (!(error instanceof ScriptError || error instanceof EngineError)) return undefined;
  const [kind] = [...KINDS].find(([, [, fault]]) => fault === error.fault) ?? [];
  return THROWN.get(error) ?? (kind === undefined ? undefined : new Thrown(kind, error.message));
}

export const EXCEPTION_METHODS: Record<string, Methods<never>> = {
  Exception: { "getMessage/0": (self: Thrown) => self.message },
};

export const EXCEPTION_STATICS: Statics = Object.fromEntries(
  [...CLASSES.keys()].flatMap((kind) => {
    return [
      [`${kind}Exception.new/0`, ["def", () => new Thrown(kind, null)]],
      [`${kind}Exception.new/1`, ["def", (message) => new Thrown(kind, textOf(message))]],
    ] satisfies [string, Statics[string]][];
  }),
);
