import { ScriptError } from "../core/script-error";
import { textOf } from "../values/objects";
import { Instance } from "../values/value";
import type { Statics } from "./members";

/** An exception that a script makes, to throw it. */
export class Thrown extends Instance {
  readonly classes: readonly string[];

  constructor(
    name: string,
    private readonly message: string,
  ) {
    super();
    this.classes = [name];
  }

  toError(): ScriptError {
    const type = this.classes[0].replace(/\B[A-Z]/g, "_$&").toLowerCase();
    return new ScriptError(type, this.message);
  }
}

export const EXCEPTION_STATICS: Statics = Object.fromEntries(
  ["", "Runtime", "IllegalArgument", "IllegalState", "UnsupportedOperation"].flatMap((kind) => {
    const name = `${kind}Exception`;
    return [
      [`${name}.new/0`, ["def", () => new Thrown(name, `It threw [${name}]`)]],
      [`${name}.new/1`, ["def", (message) => new Thrown(name, textOf(message))]],
    ] satisfies [string, Statics[string]][];
  }),
);
