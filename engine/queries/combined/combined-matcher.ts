import { unsupported } from "../../errors";
import { conventions } from "../../runtime";
import { type Field, isTokenized, type TokenizedField } from "../../mapping/field";
import { checkClauseCount } from "../clause-limit";
import { boolOf, weighted } from "../combine";
import { shardError } from "../failures";
import { type FieldPatterns, resolveFields } from "../fields/field-list";
import { unmapped } from "../fields/lookup";
import type { Primitive } from "../primitives";
import { PhrasePrimitive } from "../primitives/phrase";
import type { QueryContext } from "../query";
import { FieldMatcher, type MatchOptions } from "../text/field-matcher";
import { slotsOf, type Word } from "../text/words";
import { CombinedPrimitive, type WeightedField } from "./combined-primitive";

const USE_MULTI_MATCH = "`multi_match` takes any fields.";

/** `undefined` if the text has no terms. */
export function matchCombined(
  patterns: FieldPatterns | undefined,
  text: string,
  options: MatchOptions,
  context: QueryContext,
): Primitive | undefined {
  if (!patterns?.size) throw shardError("[combined_fields] needs at least one of [fields]");
  const fields = resolveFields(patterns, context).map(({ field, boost }) => ({
    field: combinable(field),
    weight: boost,
  }));
  if (fields.length === 0) return unmapped([...patterns.keys()].join());
  const [{ field: first }] = fields;
  const odd = fields.find(({ field }) => field.searchAnalyzerName !== first.searchAnalyzerName);
  if (odd) {
    throw shardError(
      `[combined_fields] needs one search analyzer, but [${first.name}] and [${odd.field.name}] differ`,
      { hint: USE_MULTI_MATCH },
    );
  }
  return new CombinedMatcher(fields, options, context).match(text);
}

function combinable(field: Field): TokenizedField {
  if (isTokenized(field) && !field.hasOwnSimilarity && field.similarity.type === "BM25")
    return field;
  if (isTokenized(field) && conventions().combinesLoosely) {
    throw unsupported(`[combined_fields] on [${field.name}], which has a similarity of its own`);
  }
  const problem = isTokenized(field) ? "has another similarity" : `is [${field.type}]`;
  throw shardError(
    `[combined_fields] needs text fields with the index's BM25, but [${field.name}] ${problem}`,
    { hint: USE_MULTI_MATCH },
  );
}

class CombinedMatcher extends FieldMatcher {
  constructor(
    private readonly fields: readonly WeightedField[],
    options: MatchOptions,
    context: QueryContext,
  ) {
    super(fields[0].field, options, context);
  }

  override get hasPositions(): boolean {
    return this.fields.every(({ field }) => this.matcherOf(field).hasPositions);
  }

  protected override term(term: string): Primitive {
    return this.synonyms([term]);
  }

  protected override synonyms(terms: readonly string[]): Primitive {
    checkClauseCount(terms.length * this.fields.length);
    return new CombinedPrimitive(this.fields, terms);
  }

  /** A synonym of several words is sought in each field apart. */
  protected override phrase(words: readonly Word[], slop: number): Primitive {
    const each = this.fields.map(({ field, weight }) =>
      weighted(new PhrasePrimitive(field, slotsOf(words), slop), weight),
    );
    return boolOf("should", each);
  }

  private matcherOf(field: Field): FieldMatcher {
    return new FieldMatcher(field, this.options, this.context);
  }
}
