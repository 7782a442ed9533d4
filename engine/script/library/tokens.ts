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

const TERM = ["CharTermAttribute", "CharSequence"];

/** Not a `String`: it equals none, and has only the methods of a `CharSequence`. */
class Term extends Instance {
  readonly classes: readonly string[] = TERM;

  constructor(private readonly content: string) {
    super();
  }

  override text(): string {
    return this.content;
  }
}

export const TOKEN_METHODS: Readonly<Record<string, Methods<Token>>> = {
  Token: {
    "getTerm/0": ({ of }) => new Term(of.term),
    "getType/0": ({ of }) => of.type,
    "getPosition/0": ({ of }) => new Int(of.position),
    "getPositionIncrement/0": ({ of }) => new Int(of.increment),
    "getPositionLength/0": ({ of }) => new Int(of.positionLength),
    "getStartOffset/0": ({ of }) => new Int(of.start),
    "getEndOffset/0": ({ of }) => new Int(of.end),
    "isKeyword/0": ({ of }) => of.isKeyword,
  },
};
