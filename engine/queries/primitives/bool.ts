import { simplifyBool } from "./bool-rewrite";
import { BoolWeight } from "./bool-weight";
import { withoutScoring } from "./boost";
import { MatchNonePrimitive } from "./match-none";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";

export type Occur = "must" | "filter" | "should" | "must_not";

export interface Clause {
  readonly occur: Occur;
  readonly primitive: Primitive;
}

const SIGNS: Readonly<Record<Occur, string>> = {
  must: "+",
  filter: "#",
  should: "",
  must_not: "-",
};

/** Lucene's boolean query: with no clauses, or only `must_not`, it matches nothing. */
export class BoolPrimitive extends Primitive {
  constructor(
    readonly clauses: readonly Clause[],
    readonly minimumShouldMatch: number = 0,
  ) {
    super();
  }

  /** All of `primitives` in one role. */
  static of(occur: Occur, primitives: readonly Primitive[], minimum: number = 0): BoolPrimitive {
    return new BoolPrimitive(
      primitives.map((primitive) => ({ occur, primitive })),
      minimum,
    );
  }

  override get children(): readonly Primitive[] {
    return this.clauses.map((clause) => clause.primitive);
  }

  override get usesBeforeCaching(): number {
    return 4;
  }

  get isPureDisjunction(): boolean {
    return this.minimumShouldMatch <= 1 && this.clauses.every(({ occur }) => occur === "should");
  }

  in(occur: Occur): Primitive[] {
    return this.clauses.filter((each) => each.occur === occur).map((each) => each.primitive);
  }

  override rewrite(): Primitive {
    const clauses: Clause[] = [];
    for (const { occur, primitive } of this.clauses) {
      const rewritten = primitive.rewrite();
      if (rewritten instanceof MatchNonePrimitive) {
        if (occur === "must" || occur === "filter") return rewritten;
        continue;
      }
      const isScoring = occur === "must" || occur === "should";
      clauses.push({ occur, primitive: isScoring ? rewritten : withoutScoring(rewritten) });
    }
    return simplifyBool(new BoolPrimitive(clauses, this.minimumShouldMatch));
  }

  describe(): string {
    const parts = this.clauses.map(({ occur, primitive }) => {
      const text = primitive.describe();
      return SIGNS[occur] + (primitive instanceof BoolPrimitive ? `(${text})` : text);
    });
    const text = parts.join(" ");
    return this.minimumShouldMatch > 0 ? `(${text})~${this.minimumShouldMatch}` : text;
  }

  weight(view: ShardView, boost: number): Weight {
    return new BoolWeight(this, view, boost);
  }

  protected makeKey(): string {
    const keys = this.clauses.map(({ occur, primitive }) => SIGNS[occur] + primitive.key);
    return `bool(${this.minimumShouldMatch},${keys.sort().join(",")})`;
  }
}
