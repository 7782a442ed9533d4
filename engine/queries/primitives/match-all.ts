import { Bitmap } from "../../bitmap";
import { ConstantWeight, type DocSet } from "./constant-weight";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";

/** Every live document, nested ones included. */
export class MatchAllPrimitive extends Primitive {
  override get usesBeforeCaching(): number {
    return Infinity;
  }

  describe(): string {
    return "*:*";
  }

  weight({ shard }: ShardView, boost: number): Weight {
    const set: DocSet = {
      cost: shard.docLimit,
      matchesAmong: (docs) => docs,
      matches: () =>
        shard.deletedCount === 0
          ? Bitmap.range(0, shard.docLimit)
          : Bitmap.fromSorted(shard.liveDocs()),
    };
    return new ConstantWeight(this, set, boost);
  }

  protected makeKey(): string {
    return "all";
  }
}

export const MATCH_ALL: Primitive = new MatchAllPrimitive();
