import type { Token } from "../../analysis";
import { EngineError, Fault, unsupported } from "../../errors";
import { conventions } from "../../runtime";
import type { Shard } from "../../store";
import { type Explanation, matched, missed, Primitive, type Weight } from "../primitives";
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
import { type Interval, intervalsOf } from "./find";
import { describeSource, keyOf, leastLength, type Source } from "./source";

const f = Math.fround;

/** Scores below its boost, by how many intervals there are and how short. Rarity plays no part. */
export class IntervalPrimitive extends Primitive implements Seeker {
  private readonly sourceKey: string;

  constructor(
    private readonly field: string,
    private readonly source: Source,
  ) {
    super();
    this.sourceKey = keyOf(source);
  }

  override get isCacheable(): boolean {
    return !hasScript(this.source);
  }

  describe(): string {
    return `${this.field}:${describeSource(this.source)}`;
  }

  seeks(highlighting?: Highlighting): Seeking[] {
    const { field, source } = this;
    const leaves = soughtLeaves(source);
    if (highlighting?.type === "matching") {
      if (leaves.some((leaf) => leaf.field !== field))
        throw unsupported("the [unified] highlighter on intervals with [use_field]");
      const terms = leaves.flatMap((leaf) => leaf.terms);
      return [
        { kind: "placed", field, terms, find: (tokens) => tokensOfIntervals(source, tokens) },
      ];
    }
    if (highlighting?.type !== "plain") {
      return leaves.flatMap(({ field, terms }) =>
        terms.map((term): Seeking => ({ kind: "term", field, term })),
      );
    }
    // The plain highlighter passes over patterns.
    const words = leaves.filter(({ label }) => label === undefined);
    return [...new Set(words.map((leaf) => leaf.field))].map((name) => {
      const terms = words.flatMap((leaf) => (leaf.field === name ? leaf.terms : []));
      return {
        kind: "pattern",
        field: name,
        isLastResort: conventions().marksIntervalsAlone,
        matches: (term) => terms.includes(term),
      };
    });
  }

  weight({ shard }: ShardView, boost: number): Weight {
    return new IntervalWeight(this.source, shard, boost);
  }

  protected makeKey(): string {
    return `intervals(${this.sourceKey})`;
  }
}

function hasScript(source: Source): boolean {
  return source.kind === "script" || ("parts" in source && source.parts.some(hasScript));
}

function requiredParts(source: Exclude<Source, { kind: "terms" }>): readonly Source[] {
  return source.kind.startsWith("not_") ? source.parts.slice(0, 1) : source.parts;
}

function soughtLeaves(source: Source): Extract<Source, { kind: "terms" }>[] {
  return source.kind === "terms" ? [source] : requiredParts(source).flatMap(soughtLeaves);
}

function candidatesOf(source: Source, shard: Shard): Uint32Array {
  if (source.kind === "terms") {
    const { field, terms, label, limitPassed: limit } = source;
    if (limit === undefined) return docsWithTerms(shard, field, terms);
    throw new EngineError(
      500,
      Fault.badState,
      `The pattern [${label}] matches more than the limit of ${limit} terms`,
    );
  }
  const lists = requiredParts(source).map((part) => candidatesOf(part, shard));
  return source.kind === "or" ? docsInAny(lists) : docsInAll(lists);
}

function tokensOfIntervals(source: Source, tokens: readonly Token[]): Token[][] {
  const { positions, tokensAt } = positionsAmong(tokens);
  const tokensOf = ({ end, parts }: Interval): Token[] =>
    "terms" in parts ? tokensAt(end, parts.terms) : parts.flatMap(tokensOf);
  return intervalsOf(source, positions).map(tokensOf);
}

class IntervalWeight extends PositionWeight {
  private readonly positionsOf: (doc: number) => Positions;
  private readonly least: number;

  constructor(
    private readonly source: Source,
    shard: Shard,
    private readonly boost: number,
  ) {
    super(shard, candidatesOf(source, shard));
    this.positionsOf = positionsIn(shard);
    this.least = leastLength(source);
  }

  explain(doc: number): Explanation {
    if (!this.isMatch(doc)) return missed("no matching intervals");
    const frequency = this.frequency(doc);
    return matched(
      this.score(frequency),
      "Saturation function on interval frequency, computed as w * S / (S + k) from:",
      [
        matched(this.boost, "w, weight of this function"),
        matched(1, "k, pivot feature value that would give a score contribution equal to w/2"),
        matched(frequency, "S, the sloppy frequency of the interval query"),
      ],
    );
  }

  protected countIn(doc: number): number {
    return intervalsOf(this.source, this.positionsOf(doc)).reduce(
      (sum, { start, end }) => f(sum + 1 / Math.max(1, end - start + 2 - this.least)),
      0,
    );
  }

  protected score(frequency: number): number {
    return f(this.boost * f(1 - f(1 / f(1 + frequency))));
  }
}
