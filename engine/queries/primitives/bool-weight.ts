import { Bitmap } from "../../bitmap";
import { checkInterrupt } from "../../runtime";
import type { BoolPrimitive, Clause } from "./bool";
import { countOfAny, sizeOfUnion } from "./count-terms";
import { type Explanation, matched, missed } from "./explanation";
import { collectTopOfSum } from "./max-score";
import { forEachScore, matchesOfAny, matchingSome, type Narrowing, Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import { TermWeight } from "./term";
import type { TopDocs } from "./top-docs";

/** A clause is asked about the candidates alone when it has this many times as many documents. */
const SPARSE_RATIO = 4;

interface WeighedClause extends Clause {
  readonly weight: Weight;
}

export class BoolWeight extends Weight {
  private readonly clauses: readonly WeighedClause[];
  private readonly must: Weight[] = [];
  private readonly should: Weight[] = [];
  private readonly filter: Weight[] = [];
  private readonly must_not: Weight[] = [];
  /** Clauses that must see only the documents that the others let through. */
  private readonly late: Set<Weight> = new Set();
  /** `must` and `filter`, cheapest first, with the late ones last. */
  private readonly required: readonly Weight[];
  /** How many `should` clauses a match needs. */
  private readonly needed: number;

  constructor(
    private readonly primitive: BoolPrimitive,
    view: ShardView,
    boost: number,
  ) {
    super();
    this.clauses = primitive.clauses.map(({ occur, primitive }) => {
      const isScoring = occur === "must" || occur === "should";
      const weight = isScoring ? primitive.weight(view, boost) : view.filter(primitive);
      this[occur].push(weight);
      if (primitive.runsCode || weight.cost === Infinity) this.late.add(weight);
      return { occur, primitive, weight };
    });
    const lateness = (weight: Weight): number => Number(this.late.has(weight));
    this.required = [...this.must, ...this.filter].sort(
      (a, b) => lateness(a) - lateness(b) || a.cost - b.cost || 0,
    );
    this.needed = Math.max(primitive.minimumShouldMatch, this.required.length === 0 ? 1 : 0);
  }

  get cost(): number {
    return Math.min(this.required[0]?.cost ?? Infinity, this.optionalCost);
  }

  private get optionalCost(): number {
    return this.needed === 0 ? Infinity : this.should.reduce((sum, each) => sum + each.cost, 0);
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    for (const weight of this.required) docs = weight.matchesAmong(docs);
    if (this.needed > 0) docs = matchingSome(this.should, docs, this.needed);
    return this.withoutExcluded(docs);
  }

  override count(limit: number, narrow?: Narrowing): number {
    const terms = this.termsToSum();
    if (!terms) return super.count(limit, narrow);
    const narrowing = this.narrowingAfter(narrow);
    const lowerBound = countOfAny(terms, limit, narrowing);
    return lowerBound ?? (narrowing ? super.count(limit, narrow) : sizeOfUnion(terms));
  }

  override collectTop(top: TopDocs, narrow?: Narrowing): void {
    const terms = this.termsToSum();
    if (terms) collectTopOfSum(terms, top, this.narrowingAfter(narrow));
    else super.collectTop(top, narrow);
  }

  /** Lucene sums the required and the optional clauses apart, in doubles, and adds them as floats. */
  scores(docs: Uint32Array): Float32Array {
    const { must, should } = this;
    const sums = new Float64Array(docs.length);
    addScores(must, docs, sums, true);
    if (must.length === 0 || should.length === 0 || this.isEveryShouldRequired()) {
      addScores(should, docs, sums, false);
      return new Float32Array(sums);
    }
    const scores = new Float32Array(sums);
    addScores(should, docs, sums.fill(0), false);
    for (let at = 0; at < docs.length; at++) scores[at] += Math.fround(sums[at]);
    return scores;
  }

  explain(doc: number): Explanation {
    const details = this.clauses.flatMap((clause) => explainClause(clause, doc));
    if (this.isMatch(doc)) return matched(this.scores(Uint32Array.of(doc))[0], "sum of:", details);
    if (details.some((detail) => !detail.isMatch)) {
      return missed("Failure to meet condition(s) of required/prohibited clause(s)", details);
    }
    if (details.length === 0) return missed("No matching clauses");
    const { minimumShouldMatch } = this.primitive;
    return missed(
      `Failure to match minimum number of optional clauses: ${minimumShouldMatch}`,
      details,
    );
  }

  protected findMatches(): Bitmap {
    const { required, should, needed } = this;
    const startsFromShould = this.startsFromShould();
    let found = startsFromShould ? matchesOfAny(should) : required[0].matches();
    for (const weight of required.slice(startsFromShould ? 0 : 1)) {
      found = this.isAskedAbout(found, weight)
        ? Bitmap.fromSorted(weight.matchesAmong(found.toArray()))
        : found.and(weight.matches());
    }
    if (needed > (startsFromShould ? 1 : 0)) {
      found = Bitmap.fromSorted(matchingSome(should, found.toArray(), needed));
    }
    for (const weight of this.must_not) {
      const excluded = this.isAskedAbout(found, weight)
        ? Bitmap.fromSorted(weight.matchesAmong(found.toArray()))
        : weight.matches();
      found = found.andNot(excluded);
    }
    return found;
  }

  private startsFromShould(): boolean {
    const [first] = this.required;
    if (!first) return true;
    if (this.needed === 0 || this.should.some((weight) => this.late.has(weight))) return false;
    return this.late.has(first) || this.optionalCost < first.cost;
  }

  /** Whether a clause is asked about the candidates alone, rather than for all its matches. */
  private isAskedAbout(candidates: Bitmap, weight: Weight): boolean {
    return this.late.has(weight) || candidates.size * SPARSE_RATIO < weight.cost;
  }

  private withoutExcluded(docs: Uint32Array): Uint32Array {
    return this.must_not.length === 0 ? docs : matchingSome(this.must_not, docs, 0, 0);
  }

  /** Lucene counts only the optional clauses that can match in the segment. */
  private isEveryShouldRequired(): boolean {
    const { minimumShouldMatch } = this.primitive;
    if (minimumShouldMatch === 0) return false;
    const canMatch = (weight: Weight): boolean =>
      this.late.has(weight) ? weight.cost > 0 : !weight.matches().isEmpty;
    return this.should.filter(canMatch).length === minimumShouldMatch;
  }

  /** The terms whose scores make up this score, if every match has one and they lead the search. */
  private termsToSum(): readonly TermWeight[] | undefined {
    const { must, should, filter, needed } = this;
    let terms: readonly Weight[] | undefined;
    if (must.length === 0 && needed === 1) terms = should;
    else if (must.length === 1 && should.length === 0 && needed === 0) {
      terms = must[0] instanceof BoolWeight ? must[0].termsOfDisjunction() : must;
    }
    if (!terms?.length || !terms.every((term) => term instanceof TermWeight)) return undefined;
    const postings = terms.reduce((sum, term) => sum + term.cost, 0);
    return filter.some((each) => each.cost * SPARSE_RATIO ** 2 < postings) ? undefined : terms;
  }

  private termsOfDisjunction(): readonly Weight[] | undefined {
    return this.primitive.isPureDisjunction ? this.should : undefined;
  }

  private narrowingAfter(narrow: Narrowing | undefined): Narrowing | undefined {
    if (this.filter.length + this.must_not.length === 0) return narrow;
    return (docs) => {
      for (const weight of this.required) {
        if (this.filter.includes(weight)) docs = weight.matchesAmong(docs);
      }
      docs = this.withoutExcluded(docs);
      return narrow ? narrow(docs) : docs;
    };
  }
}

function addScores(
  weights: readonly Weight[],
  docs: Uint32Array,
  sums: Float64Array,
  doAllMatch: boolean,
): void {
  for (const weight of weights) {
    checkInterrupt();
    if (weight instanceof TermWeight) weight.addScores(docs, sums);
    else if (doAllMatch) weight.scores(docs).forEach((score, at) => (sums[at] += score));
    else forEachScore(weight, docs, (at, score) => (sums[at] += score));
  }
}

function explainClause({ occur, primitive, weight }: WeighedClause, doc: number): Explanation[] {
  const inner = weight.explain(doc);
  if (!inner.isMatch) {
    if (occur === "should" || occur === "must_not") return [];
    return [missed(`no match on required clause (${primitive.describe()})`, [inner])];
  }
  if (occur === "must" || occur === "should") return [inner];
  const unscored = matched(1, primitive.describe());
  return occur === "filter"
    ? [matched(0, "match on required clause, product of:", [matched(0, "# clause"), unscored])]
    : [missed(`match on prohibited clause (${primitive.describe()})`, [unscored])];
}
