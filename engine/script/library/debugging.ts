import { ScriptError } from "../core/script-error";
import { asString } from "../values/casts";
import { textOf } from "../values/objects";
import { className, Instance } from "../values/value";
import type { Methods, Statics } from "./members";

const EXPLANATION = ["ExplanationHolder"];

/** `explanation` in a scoring script, which is null unless the score is being explained. */
export class Explanation extends Instance {
  readonly classes: readonly string[] = EXPLANATION;

  constructor(readonly describe: (text: string) => void) {
    super();
  }
}

export const DEBUG_METHODS: Record<string, Methods<never>> = {
  ExplanationHolder: {
    "set/1": (self: Explanation, text) => (self.describe(asString(text)), null),
  },
};

export const DEBUG_STATICS: Statics = {
  "Debug.explain/1": [
    "def",
    (value) => {
      const reason = `[Debug.explain] was given the [${className(value)}] ${textOf(value).slice(0, 1000)}`;
      throw new ScriptError("painless_explain_error", reason);
    },
  ],
};
