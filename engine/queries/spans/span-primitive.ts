import type { Token } from "../../analysis";
import { EngineError, Fault, unsupported } from "../../errors";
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
import type { Highlighting, Seeker, Seeking } from "../primitives/sought";
import { describeSpans, scoredLeaves, type Span, spansOf, type SpanTree } from "./span-tree";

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

  seeks(highlighting?: Highlighting): Seeking[] {
    const { tree } = this;
    const leaves = scoredLeaves(tree);
    const fields = [...new Set(leaves.map(({ field }) => field))];
    if (highlighting?.type === "matching" && fields.length > 1)
      throw unsupported("the [unified] highlighter on spans of several fields");
    return fields.flatMap((field): Seeking[] => {
      const terms = leaves.flatMap((leaf) => (leaf.field === field ? leaf.terms : []));
      if (tree.kind === "terms") return terms.map((term) => ({ kind: "term", field, term }));
      const find = (tokens: readonly Token[]): Token[][] =>
        tokensOfSpans(tree, new Set(terms), tokens, highlighting?.type);
      return [{ kind: "placed", field, terms, find }];
    });
  }

  weight(view: ShardView, boost: number): Weight {
    return new SpanWeight(this, view, boost);
  }

  protected makeKey(): string {
    return `spans${JSON.stringify(this.tree)}`;
  }
}

function tokensOfSpans(
  tree: SpanTree,
  terms: ReadonlySet<string>,
  tokens: readonly Token[],
  highlighter: Highlighting["type"] | undefined,
): Token[][] {
  const own = tokens.filter(({ term }) => terms.has(term));
  // The unified highlighter sees only the words that it may mark, and so none to exclude.
  const { positions, tokensAt } = positionsAmong(highlighter === "plain" ? tokens : own);
  const partsOf = ({ start, parts }: Span): Token[] =>
    "terms" in parts ? tokensAt(start, parts.terms) : parts.flatMap(partsOf);
  const inside = ({ start, end }: Span): Token[] =>
    own.filter(({ position }) => position >= start && position < end);
  return spansOf(tree, positions)
    .map(highlighter === "plain" ? inside : partsOf)
    .filter(({ length }) => length > 0);
}

export function noPositions(field: string, status: number): EngineError {
  const reason = `A span query needs positions, and the field [${field}] keeps none`;
  return new EngineError(status, Fault.badState, reason, { hint: "Use a `text` field." });
}

function candidatesOf(tree: SpanTree, shard: Shard): Uint32Array {
  if (tree.kind === "terms") {
    const docs = docsWithTerms(shard, tree.field, tree.terms);
    if (tree.lacksPositions && docs.length > 0) throw noPositions(tree.field, 500);
    return docs;
  }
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
