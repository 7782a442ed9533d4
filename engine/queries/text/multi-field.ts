import { floatToString } from "../../json";
import { type Field, isTokenized } from "../../mapping/field";
import type { Shard } from "../../store";
import { bestOf, bestOfAny, weighted } from "../combine";
import { leniently } from "../failures";
import { equalTo } from "../fields/exact";
import { type Blend, blendedStatistics } from "../fields/expansion";
import type { BoostedField } from "../fields/field-list";
import { searchAnalyzerOf } from "../fields/lookup";
import { boosted, BoostPrimitive, type Primitive, TermPrimitive } from "../primitives";
import { DeferredPrimitive } from "../primitives/deferred";
import type { QueryContext } from "../query";
import { withMinimumShouldMatch } from "../values/minimum-should-match";
import { FieldMatcher, type MatchOptions, type MatchType } from "./field-matcher";
import type { Word } from "./words";

/** For each type of `multi_match`: how it matches in one field, and its default tie breaker. */
const TYPES = {
  best_fields: ["boolean", 0],
  most_fields: ["boolean", 1],
  cross_fields: ["boolean", 0],
  phrase: ["phrase", 0],
  phrase_prefix: ["phrase_prefix", 0],
  bool_prefix: ["bool_prefix", 1],
} as const satisfies Record<string, readonly [MatchType, number]>;

export type MultiMatchType = keyof typeof TYPES;
export const MULTI_MATCH_TYPES = Object.keys(TYPES) as MultiMatchType[];

export interface MultiMatchOptions extends Omit<MatchOptions, "type"> {
  readonly type: MultiMatchType;
  readonly tieBreaker?: number;
  readonly minimumShouldMatch?: string;
  /** What stands in for a field in which the text has no terms. Default: nothing. */
  readonly zeroTerms?: Primitive;
}

export function tieBreakerOf(options: Pick<MultiMatchOptions, "type" | "tieBreaker">): number {
  return options.tieBreaker ?? TYPES[options.type][1];
}

/** `undefined` if the text has no terms in any of the fields. */
export function matchInFields(
  fields: readonly BoostedField[],
  text: string,
  options: MultiMatchOptions,
  context: QueryContext,
): Primitive | undefined {
  const tieBreaker = tieBreakerOf(options);
  const perField = { ...options, type: TYPES[options.type][0] };
  const groups =
    options.type === "cross_fields" ? byAnalyzer(fields, options) : fields.map((each) => [each]);
  const queries = groups.map((group) => {
    const matcher =
      group.length === 1
        ? new FieldMatcher(group[0].field, perField, context)
        : new BlendingMatcher(group, tieBreaker, perField, context);
    const found = matcher.match(text) ?? options.zeroTerms;
    const query = withMinimumShouldMatch(found, options.minimumShouldMatch);
    return query && group.length === 1 ? weighted(query, group[0].boost) : query;
  });
  return bestOfAny(queries, tieBreaker);
}

/** Fields can be taken as one only if they split the text alike. Analyzers go by name. */
function byAnalyzer(fields: readonly BoostedField[], options: MultiMatchOptions): BoostedField[][] {
  const analyzerOf = (field: Field): unknown =>
    options.analyzer ?? (isTokenized(field) ? field.searchAnalyzerName : searchAnalyzerOf(field));
  const groups = new Map<unknown, BoostedField[]>();
  for (const each of fields) {
    const key = analyzerOf(each.field);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return [...groups.values()];
}

interface BoostedTerm {
  readonly term: TermPrimitive;
  readonly boost: number;
}

/** Looks for each word in all of its fields, as though they were one. */
class BlendingMatcher extends FieldMatcher {
  constructor(
    private readonly fields: readonly BoostedField[],
    private readonly tieBreaker: number,
    options: MatchOptions,
    context: QueryContext,
  ) {
    super(fields[0].field, options, context);
  }

  protected override term(term: string): Primitive {
    return this.synonyms([term]);
  }

  protected override synonyms(texts: readonly string[]): Primitive {
    const { options, context, tieBreaker } = this;
    const terms: BoostedTerm[] = [];
    const others: Primitive[] = [];
    for (const { field, boost: fieldBoost } of this.fields) {
      for (const text of texts) {
        const isLenient = options.isLenient ?? false;
        const found = leniently(isLenient, field.name, () => equalTo(field, text, context));
        const [term, own] =
          found instanceof BoostPrimitive ? [found.inner, found.boost] : [found, 1];
        const boost = Math.fround(fieldBoost * own);
        if (term instanceof TermPrimitive) terms.push({ term, boost });
        else others.push(weighted(term, boost));
      }
    }
    if (terms.length > 0) others.push(this.blended(terms));
    return others.length === 1 ? others[0] : bestOf(others, tieBreaker);
  }

  protected override phrase(words: readonly Word[], slop: number): Primitive {
    const phrases = this.fields.flatMap(({ field, boost }) => {
      const phrase = new FieldMatcher(field, this.options, this.context).linear(
        words,
        "phrase",
        "must",
        slop,
      );
      return phrase ? boosted(phrase, boost) : [];
    });
    return bestOf(phrases, this.tieBreaker);
  }

  private blended(terms: readonly BoostedTerm[]): Primitive {
    const blend: Blend<BoostedTerm> = (shard) => blendDocFreqs(terms, shard);
    const statistics = blendedStatistics(this.context.view, blend);
    const disjuncts = terms.map((each) =>
      boosted(new TermPrimitive(each.term.field, each.term.term, statistics(each)), each.boost),
    );
    const names = terms.map(
      ({ term, boost }) => term.describe() + (boost === 1 ? "" : `^${floatToString(boost)}`),
    );
    const description = `blended(terms:[${names.join(", ")}])`;
    const best = bestOf(disjuncts, this.tieBreaker);
    return new DeferredPrimitive(description, best, (highlighting) =>
      highlighting?.type === "unified" && highlighting.hasPhrases ? [] : [best],
    );
  }
}

/**
 * Each term counts as being as common as the commonest, and one more for each step that it is
 * rarer, so that the field where a word usually stands wins a tie. None counts as commoner than
 * the smallest of the fields that hold a term has tokens.
 */
function blendDocFreqs(terms: readonly BoostedTerm[], shard: Shard): Map<BoostedTerm, number> {
  const present = terms.flatMap((each) => {
    const stored = shard.terms(each.term.field.name);
    const docFreq = stored?.docFreq(stored.dictionary.find(each.term.term));
    return stored && docFreq ? [{ each, docFreq, stored }] : [];
  });
  const levels = [...new Set(present.map(({ docFreq }) => docFreq))].sort((a, b) => b - a);
  const ceiling = Math.min(...present.map(({ stored }) => stored.sumTotalTermFreq));
  return new Map(
    present.map(({ each, docFreq, stored }) => [
      each,
      Math.min(levels[0] + levels.indexOf(docFreq), stored.docCount, ceiling),
    ]),
  );
}
