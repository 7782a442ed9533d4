import { conventions } from "../../runtime";
import { BoolWeight } from "./bool-weight";
import { BoostPrimitive, simplifiedBoost, simplifiedConstantScore, withoutScoring } from "./boost";
import { MatchAllPrimitive } from "./match-all";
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

// Lucene's rewrites of a boolean query, in its order. They keep the matches, but merging clauses
// and flattening sums changes how scores round, so the last bit depends on each of them.

/** Gives `undefined` where it does not apply. */
type Rule = (bool: BoolPrimitive) => Primitive | undefined;

const RULES: readonly Rule[] = [
  withoutPositiveClauses,
  singleClause,
  contradiction,
  redundantFilters,
  filterThatIsAlsoShould,
  (bool) => (bool.minimumShouldMatch <= 1 ? mergedRepeats(bool, "should") : undefined),
  (bool) => mergedRepeats(bool, "must"),
  filteredMatchAll,
  flattenedDisjunctions,
];

const INLINING_RULES: readonly Rule[] = [
  ...RULES,
  flattenedConjunctions,
  everyShouldRequired,
  loneRequiredDisjunction,
];

/** The clauses must be rewritten already. */
function simplifyBool(bool: BoolPrimitive): Primitive {
  for (const rule of conventions().inlinesRequiredClauses ? INLINING_RULES : RULES) {
    const simpler = rule(bool);
    if (!simpler) continue;
    return simpler instanceof BoolPrimitive ? simplifyBool(simpler) : simpler;
  }
  return bool;
}

function keysIn(bool: BoolPrimitive, occur: Occur): Set<string> {
  return new Set(bool.in(occur).map((primitive) => primitive.key));
}

function unboosted(primitive: Primitive): [inner: Primitive, boost: number] {
  return primitive instanceof BoostPrimitive ? [primitive.inner, primitive.boost] : [primitive, 1];
}

function withoutPositiveClauses({ clauses }: BoolPrimitive): Primitive | undefined {
  if (clauses.some(({ occur }) => occur !== "must_not")) return undefined;
  return new MatchNonePrimitive(`${clauses.length === 0 ? "empty" : "pure negative"} BooleanQuery`);
}

function singleClause({ clauses, minimumShouldMatch }: BoolPrimitive): Primitive | undefined {
  const { occur, primitive } = clauses[0];
  if (clauses.length > 1 || minimumShouldMatch > (occur === "should" ? 1 : 0)) return undefined;
  return occur === "filter" ? simplifiedBoost(simplifiedConstantScore(primitive), 0) : primitive;
}

function contradiction(bool: BoolPrimitive): Primitive | undefined {
  const excluded = bool.in("must_not");
  if (excluded.length === 0) return undefined;
  const required = new Set([...keysIn(bool, "must"), ...keysIn(bool, "filter")]);
  if (excluded.some((primitive) => required.has(primitive.key))) {
    return new MatchNonePrimitive("FILTER or MUST clause also in MUST_NOT");
  }
  return excluded.some((primitive) => primitive instanceof MatchAllPrimitive)
    ? new MatchNonePrimitive("MUST_NOT clause is MatchAllDocsQuery")
    : undefined;
}

/** A filter adds nothing if it is repeated, is also a `must`, or matches all beside another. */
function redundantFilters(bool: BoolPrimitive): Primitive | undefined {
  const filterCount = bool.in("filter").length;
  const requiredCount = filterCount + bool.in("must").length;
  if (filterCount === 0 || requiredCount === 1) return undefined;
  const seen = keysIn(bool, "must");
  const hasOthers = seen.size > 0 || keysIn(bool, "filter").size > 1;
  const clauses = bool.clauses.filter(({ occur, primitive }) => {
    if (occur !== "filter") return true;
    if (seen.has(primitive.key) || (hasOthers && primitive instanceof MatchAllPrimitive)) {
      return false;
    }
    seen.add(primitive.key);
    return true;
  });
  if (clauses.length === bool.clauses.length) return undefined;
  return new BoolPrimitive(clauses, bool.minimumShouldMatch);
}

function filterThatIsAlsoShould(bool: BoolPrimitive): Primitive | undefined {
  if (bool.in("filter").length === 0 || bool.in("should").length === 0) return undefined;
  const [filters, optional] = [keysIn(bool, "filter"), keysIn(bool, "should")];
  const isBoth = ({ primitive: { key } }: Clause): boolean => filters.has(key) && optional.has(key);
  const promoted = bool.clauses.filter((clause) => clause.occur === "should" && isBoth(clause));
  if (promoted.length === 0) return undefined;
  const clauses = bool.clauses.flatMap((clause): Clause[] => {
    if (!isBoth(clause)) return [clause];
    return clause.occur === "should" ? [{ ...clause, occur: "must" }] : [];
  });
  return new BoolPrimitive(clauses, Math.max(0, bool.minimumShouldMatch - promoted.length));
}

/** A clause that is repeated becomes one, with the sum of the boosts. */
function mergedRepeats(bool: BoolPrimitive, occur: Occur): Primitive | undefined {
  const primitives = bool.in(occur);
  if (primitives.length < 2) return undefined;
  const merged = new Map<string, [Primitive, number]>();
  for (const [inner, boost] of primitives.map(unboosted)) {
    const [first, sum] = merged.get(inner.key) ?? [inner, 0];
    merged.set(inner.key, [first, sum + boost]);
  }
  if (merged.size === primitives.length) return undefined;
  const clauses = Array.from(merged.values(), ([inner, sum]) => ({
    occur,
    primitive: simplifiedBoost(inner, Math.fround(sum)),
  }));
  const others = bool.clauses.filter((clause) => clause.occur !== occur);
  return new BoolPrimitive([...clauses, ...others], bool.minimumShouldMatch);
}

/** `match_all` beside filters is those filters with a constant score. */
function filteredMatchAll(bool: BoolPrimitive): Primitive | undefined {
  const musts = bool.in("must");
  if (musts.length !== 1 || bool.in("filter").length === 0) return undefined;
  const [inner, boost] = unboosted(musts[0]);
  if (!(inner instanceof MatchAllPrimitive)) return undefined;
  const filters = bool.clauses.filter(({ occur }) => occur === "filter" || occur === "must_not");
  const constant = simplifiedConstantScore(simplifyBool(new BoolPrimitive(filters)));
  const must: Clause = { occur: "must", primitive: simplifiedBoost(constant, boost) };
  const optional = bool.clauses.filter(({ occur }) => occur === "should");
  return new BoolPrimitive([must, ...optional], bool.minimumShouldMatch);
}

function flattenedDisjunctions(bool: BoolPrimitive): Primitive | undefined {
  const innerClauses = ({ occur, primitive }: Clause): readonly Clause[] | undefined =>
    occur === "should" && primitive instanceof BoolPrimitive && primitive.isPureDisjunction
      ? primitive.clauses
      : undefined;
  if (bool.minimumShouldMatch > 1 || !bool.clauses.some(innerClauses)) return undefined;
  const clauses = bool.clauses.flatMap((clause) => innerClauses(clause) ?? [clause]);
  return new BoolPrimitive(clauses, bool.minimumShouldMatch);
}

/** `+a +(+b -c)` is `+a +b -c`. */
function flattenedConjunctions(bool: BoolPrimitive): Primitive | undefined {
  const innerClauses = ({ occur, primitive }: Clause): readonly Clause[] | undefined => {
    if ((occur !== "must" && occur !== "filter") || !(primitive instanceof BoolPrimitive)) return;
    if (primitive.minimumShouldMatch > 0 || primitive.in("should").length > 0) return;
    return occur === "must" ? primitive.clauses : primitive.clauses.map(unscored);
  };
  if (!bool.clauses.some(innerClauses)) return undefined;
  const clauses = bool.clauses.flatMap((clause) => innerClauses(clause) ?? [clause]);
  return new BoolPrimitive(clauses, bool.minimumShouldMatch);
}

function unscored({ occur, primitive }: Clause): Clause {
  return { occur: occur === "must" ? "filter" : occur, primitive: withoutScoring(primitive) };
}

/** `(a b)~2` is `+a +b`. */
function everyShouldRequired(bool: BoolPrimitive): Primitive | undefined {
  const { clauses, minimumShouldMatch } = bool;
  const count = bool.in("should").length;
  if (minimumShouldMatch === 0 || count > minimumShouldMatch) return undefined;
  if (count < minimumShouldMatch) return new MatchNonePrimitive("too few SHOULD clauses");
  return new BoolPrimitive(
    clauses.map((clause) => (clause.occur === "should" ? { ...clause, occur: "must" } : clause)),
  );
}

/** `+(a b) #c` is `(#c a b)~1`. */
function loneRequiredDisjunction(bool: BoolPrimitive): Primitive | undefined {
  const [inner, ...others] = bool.in("must");
  if (others.length > 0 || bool.in("should").length > 0) return undefined;
  if (!(inner instanceof BoolPrimitive)) return undefined;
  if (inner.clauses.some(({ occur }) => occur !== "should")) return undefined;
  const clauses = [...bool.clauses.filter(({ occur }) => occur !== "must"), ...inner.clauses];
  return new BoolPrimitive(clauses, Math.max(1, inner.minimumShouldMatch));
}
