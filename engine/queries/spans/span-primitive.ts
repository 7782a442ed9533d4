import type { Token } from "../../analysis";
import { floatToString } from "../../json";
import type { TermsField } from "../../mapping/field";
import { compareTerms, type Shard } from "../../store";
import { Bm25, type Explanation, matched, missed, Primitive, type Weight } from "../primitives";
import {
  docsInAll,
  docsInAny,
  docsWithTerms,
  type Positions,
  positionsAmong,
  positionsIn,
  PositionWeight,
} from "../primitives/positioned";
import type { ShardView } from "../primitives/shard-view";
import type { Seeker, Seeking } from "../primitives/sought";
import {
  describeSpans,
  fieldOf,
  scoredLeaves,
  type Span,
  spansOf,
  type SpanTree,
} from "./span-tree";

/** Scored as one term would be, whose frequency is the sum of `1 / (1 + width)` over its spans. */
export class SpanTreePrimitive extends Primitive implements Seeker {
  constructor(
    readonly tree: SpanTree,
    /** The field whose lengths and similarity score it. */
    readonly field: TermsField | undefined,
  ) {
    super();
  }

  describe(): string {
    return describeSpans(this.tree);
  }

  seeks(): Seeking[] {
    const leaves = scoredLeaves(this.tree);
    const terms = leaves.flatMap((leaf) => leaf.terms);
    if (this.tree.kind === "terms")
      return terms.map((term) => ({ kind: "term", field: fieldOf(this.tree), term }));
    return [
      {
        kind: "placed",
        field: fieldOf(this.tree),
        terms,
        find: (tokens) => tokensOfSpans(this.tree, tokens),
      },
    ];
  }

  weight(view: ShardView, boost: number): Weight {
    return new SpanWeight(this, view, boost);
  }

  protected makeKey(): string {
    return `spans${JSON.stringify(this.tree)}`;
  }
}

function tokensOfSpans(tree: SpanTree, tokens: readonly Token[]): Token[][] {
  const { positions, tokensAt } = positionsAmong(tokens);
  const tokensOf = ({ start, parts }: Span): Token[] =>
    "terms" in parts ? tokensAt(start, parts.terms) : parts.flatMap(tokensOf);
  return spansOf(tree, positions).map(tokensOf);
}

function candidatesOf(tree: SpanTree, shard: Shard): Uint32Array {
  if (tree.kind === "terms") return docsWithTerms(shard, tree.field, tree.terms);
  const parts = tree.kind === "gap" ? [] : tree.kind === "not" ? [tree.parts[0]] : tree.parts;
  const lists = parts.filter(({ kind }) => kind !== "gap").map((part) => candidatesOf(part, shard));
  return tree.kind === "or" ? docsInAny(lists) : docsInAll(lists);
}

class SpanWeight extends PositionWeight {
  private readonly positionsOf: (doc: number) => Positions;
  private known: Bm25 | undefined;

  constructor(
    private readonly primitive: SpanTreePrimitive,
    private readonly view: ShardView,
    private readonly boost: number,
  ) {
    super(view.shard, candidatesOf(primitive.tree, view.shard));
    this.positionsOf = positionsIn(view.shard);
  }

  explain(doc: number): Explanation {
    if (!this.isMatch(doc)) return missed("no matching term");
    const frequency = this.frequency(doc);
    const explained = matched(frequency, `phraseFreq=${floatToString(frequency)}`);
    return this.scorer.explain(this.primitive.describe(), explained, doc);
  }

  protected countIn(doc: number): number {
    const spans = spansOf(this.primitive.tree, this.positionsOf(doc));
    return spans.reduce((sum, { width }) => Math.fround(sum + 1 / (1 + width)), 0);
  }

  protected score(frequency: number, doc: number): number {
    return this.scorer.score(frequency, doc);
  }

  /** A term that is named twice counts once. */
  private get scorer(): Bm25 {
    if (this.known) return this.known;
    const { view, primitive } = this;
    const docFreqs = new Map<string, number>();
    for (const { field, terms } of scoredLeaves(primitive.tree)) {
      for (const term of terms)
        docFreqs.set(`${field}\0${term}`, view.termStatistics(field, term).docFreq);
    }
    const ordered = [...docFreqs].sort(([a], [b]) => compareTerms(a, b)).map(([, count]) => count);
    return (this.known = new Bm25(view, primitive.field!, ordered.filter(Boolean), this.boost));
  }
}
