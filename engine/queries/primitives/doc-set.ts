import { Bitmap } from "../../bitmap";
import type { Shard } from "../../store";
import { ConstantWeight, type DocSet } from "./constant-weight";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";

export interface DocSetDefinition {
  /** Must tell it from every other set: start with its kind, and use `JSON.stringify` on values. */
  key(): string;
  describe(): string;
  /** The matches in a shard, in rising order or as a bitmap. Deleted ones are removed for it. */
  find(shard: Shard): Uint32Array | Bitmap;
  /** A test of one document, where that is cheap; it spares `find` beside a selective clause. */
  tester?(shard: Shard): (doc: number) => boolean;
  /** In place of `tester`, where a whole list is quicker to test at once. */
  among?(shard: Shard, docs: Uint32Array): Uint32Array;
  /** See `Weight.cost`. Default: every document in the shard. */
  cost?(shard: Shard): number;
  /** Default: true. */
  readonly isCacheable?: boolean;
  /** See `Primitive.runsCode`. Default: false. */
  readonly runsCode?: boolean;
}

/** Any set of documents with a constant score: a range, a list of terms, `exists`, a script. */
export class DocSetPrimitive extends Primitive {
  constructor(readonly definition: DocSetDefinition) {
    super();
  }

  override get isCacheable(): boolean {
    return this.definition.isCacheable ?? true;
  }

  override get runsCode(): boolean {
    return this.definition.runsCode ?? false;
  }

  override get usesBeforeCaching(): number {
    return 2;
  }

  describe(): string {
    return this.definition.describe();
  }

  weight({ shard }: ShardView, boost: number): Weight {
    const { definition } = this;
    const accepts = definition.tester?.(shard);
    const { among } = definition;
    const set: DocSet = {
      cost: definition.cost?.(shard) ?? shard.docLimit,
      matchesAmong: among
        ? (docs) => among(shard, docs)
        : accepts && ((docs) => docsWhere(docs, accepts)),
      matches() {
        const found = definition.find(shard);
        if (!(found instanceof Bitmap)) return Bitmap.fromSorted(shard.live(found));
        return shard.deletedCount === 0 ? found : Bitmap.fromSorted(shard.live(found.toArray()));
      },
    };
    return new ConstantWeight(this, set, boost);
  }

  protected makeKey(): string {
    return this.definition.key();
  }
}

function docsWhere(docs: Uint32Array, accepts: (doc: number) => boolean): Uint32Array {
  const kept = new Uint32Array(docs.length);
  let count = 0;
  for (let at = 0; at < docs.length; at++) if (accepts(docs[at])) kept[count++] = docs[at];
  return kept.subarray(0, count);
}
