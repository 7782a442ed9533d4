import type { ScriptToken } from "../core/script";
import { Instance, Int } from "../values/value";
import type { Methods } from "./members";

/** `token`, in the script of a token filter. */
export class Token extends Instance {
  readonly classes: readonly string[] = ["Token"];

  constructor(readonly of: ScriptToken) {
    super();
  }
}

export const TOKEN_METHODS: Readonly<Record<string, Methods<Token>>> = {
  Token: {
    "getTerm/0": ({ of }) => of.term,
    "getType/0": ({ of }) => of.type,
    "getPosition/0": ({ of }) => new Int(of.position),
    "getPositionIncrement/0": ({ of }) => new Int(of.increment),
    "getPositionLength/0": ({ of }) => new Int(of.positionLength),
    "getStartOffset/0": ({ of }) => new Int(of.start),
    "getEndOffset/0": ({ of }) => new Int(of.end),
    "isKeyword/0": ({ of }) => of.isKeyword,
  },
};
