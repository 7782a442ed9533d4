import { Bitmap } from "../../bitmap";
import { ConstantWeight } from "./constant-weight";
import { Primitive, type Weight } from "./primitive";

export class MatchNonePrimitive extends Primitive {
  constructor(readonly reason: string = "") {
    super();
  }

  override get usesBeforeCaching(): number {
    return Infinity;
  }

  describe(): string {
    return `MatchNoDocsQuery("${this.reason}")`;
  }

  weight(): Weight {
    return new ConstantWeight(this, { cost: 0, matches: () => Bitmap.EMPTY }, 0);
  }

  protected makeKey(): string {
    return "none";
  }
}
