import type { TimeZone } from "../../dates";
import { illegalArgument } from "../../errors";
import { type Bound, type Field, hasTerms, isTokenized } from "../../mapping/field";
import { checkClauseCount } from "../clause-limit";
import { withAllIfNegative } from "../combine";
import { shardError } from "../failures";
import { exists } from "../fields/exists";
import { expand } from "../fields/expansion";
import { type BoostedField, type FieldPatterns, resolveFields } from "../fields/field-list";
import { queriesOf } from "../fields/field-queries";
import { findField, unmapped } from "../fields/lookup";
import {
  checkRegexpLength,
  fittingWildcard,
  normalizeWildcard,
  regexpSelector,
} from "../fields/patterns";
import { between } from "../fields/range";
import {
  BoolPrimitive,
  BoostPrimitive,
  type Clause,
  MATCH_ALL,
  MatchNonePrimitive,
  type Occur,
  type Primitive,
} from "../primitives";
import type { QueryContext } from "../query";
import { type Fuzziness, parseFuzziness } from "../values/fuzziness";
import { withMinimumShouldMatch } from "../values/minimum-should-match";
import { type Item, type Operand, parseLuceneSyntax, type RangeEnd } from "./lucene-syntax";
import { OperandBuilder, type StringOptions } from "./operand-builder";

export interface LuceneOptions extends StringOptions {
  /** What a clause without a field searches: this name or pattern, or else `patterns`. */
  readonly defaultField: string | undefined;
  readonly patterns: FieldPatterns;
  readonly quoteSuffix: string | undefined;
  readonly phraseSlop: number;
  /** For a bare `~`. */
  readonly fuzziness: Fuzziness;
  readonly allowsLeadingWildcard: boolean;
  readonly maxStates: number;
  readonly zone: TimeZone | undefined;
}

const OPEN_END: RangeEnd = { text: "*", isInclusive: true };

export function buildLuceneQuery(
  source: string,
  options: LuceneOptions,
  context: QueryContext,
): Primitive {
  if (source.trim() === "") return new MatchNonePrimitive("the query string is empty");
  const builder = new LuceneBuilder({ ...options, minimumShouldMatch: undefined }, context);
  const withMinimum = (primitive: Primitive): Primitive =>
    primitive instanceof BoostPrimitive
      ? new BoostPrimitive(withMinimum(primitive.inner), primitive.boost)
      : withMinimumShouldMatch(primitive, options.minimumShouldMatch);
  const primitive = builder.group(parseLuceneSyntax(source), options.defaultField);
  return withMinimum(primitive ?? new BoolPrimitive([]));
}

/** Where `field` is `undefined`, the query's list of fields is meant. */
class LuceneBuilder {
  private readonly operands: OperandBuilder;
  private readonly resolved: Map<string, BoostedField[]> = new Map();

  constructor(
    private readonly options: LuceneOptions,
    private readonly context: QueryContext,
  ) {
    this.operands = new OperandBuilder(options, context);
  }

  /** `AND` and `OR` have no precedence: each only marks its two neighbours as required or not. */
  group(items: readonly Item[], field: string | undefined): Primitive | undefined {
    const { occur: usual } = this.options;
    const clauses: Clause[] = [];
    let first: Primitive | undefined;
    for (const item of items) {
      const { conjunction, modifier, boost } = item;
      const bare = this.operand(item.operand, item.field ?? field);
      const primitive = bare && boost !== undefined ? new BoostPrimitive(bare, boost) : bare;
      if (item === items[0] && !modifier) first = primitive;

      const previous = clauses.at(-1);
      const implied = conjunction === "AND" ? "must" : conjunction && "should";
      // With `or` as the default, `OR` leaves a `+` before it in force.
      const marksPrevious = implied === "must" || (implied === "should" && usual === "must");
      if (previous && previous.occur !== "must_not" && marksPrevious) {
        clauses[clauses.length - 1] = { ...previous, occur: implied };
      }
      if (!primitive) continue;
      if (item.isRun) clauses.push(...spread(primitive, usual));
      else if (modifier === "-") clauses.push({ occur: "must_not", primitive });
      else {
        const isRequired = modifier === "+" && usual === "should";
        clauses.push({ occur: isRequired ? "must" : (implied ?? usual), primitive });
      }
      checkClauseCount(clauses.length);
    }
    if (clauses.length === 1 && first) return first;
    return clauses.length === 0 ? undefined : withAllIfNegative(new BoolPrimitive(clauses));
  }

  private operand(operand: Operand, field: string | undefined): Primitive | undefined {
    const { operands, options, context } = this;
    if (field === "_exists_" && (operand.kind === "word" || operand.kind === "phrase")) {
      return exists(operand.text, context);
    }
    switch (operand.kind) {
      case "group":
        return this.group(operand.items, field);
      case "word":
        return this.word(operand.text, field);
      case "phrase": {
        const slop = Math.trunc(Number(operand.slop || NaN));
        if (slop < 0) throw illegalArgument("A phrase's slop must not be negative");
        const fields = this.fields(field, options.quoteSuffix);
        return operands.phrase(
          fields,
          operand.text,
          Number.isNaN(slop) ? options.phraseSlop : slop,
        );
      }
      case "fuzzy": {
        const fuzziness = operand.edits === "" ? options.fuzziness : parseFuzziness(operand.edits);
        return operands.fuzzy(this.fields(field), operand.text, fuzziness);
      }
      case "prefix": {
        const fields = this.fields(field).filter((each) => queriesOf(each.field).term);
        return operands.prefix(fields, operand.text, isTokenized);
      }
      case "wildcard":
        return this.wildcard(operand.text, field);
      case "regexp":
        checkRegexpLength(operand.text, context);
        return operands.inEach(this.fields(field), (found) => this.regexp(found, operand.text));
      case "range":
        return this.range(operand.lower, operand.upper, field);
    }
  }

  private word(text: string, field: string | undefined): Primitive | undefined {
    if (field !== undefined && text.length > 1) {
      const [, sign, equals, value] = /^([<>])(=?)([^]+)$/.exec(text) ?? [];
      const end = { text: value, isInclusive: equals === "=" };
      if (sign)
        return sign === ">" ? this.range(end, OPEN_END, field) : this.range(OPEN_END, end, field);
      if (this.options.zone && findField(field, this.context)?.dateFormat) {
        return this.range({ text, isInclusive: true }, { text, isInclusive: true }, field);
      }
    }
    return this.operands.words(this.fields(field), text);
  }

  private range(from: RangeEnd, to: RangeEnd, field: string | undefined): Primitive | undefined {
    const { operands, options, context } = this;
    return operands.inEach(this.fields(field), (found) => {
      const bound = ({ text, isInclusive }: RangeEnd): Bound | undefined =>
        text === "*" ? undefined : { value: operands.normalize(found, text), isInclusive };
      return between(found, { lower: bound(from), upper: bound(to), zone: options.zone }, context);
    });
  }

  private wildcard(text: string, field: string | undefined): Primitive | undefined {
    const { operands, options, context } = this;
    if (text === "*" && field !== undefined)
      return field === "*" ? MATCH_ALL : exists(field, context);
    const fields = this.fields(field);
    if (text === "*") return operands.inEach(fields, (found) => exists(found.name, context));
    if (!options.allowsLeadingWildcard && /^[*?]/.test(text) && fields.length > 0) {
      throw shardError(`[${text}] starts with a wildcard, but [allow_leading_wildcard] is false`);
    }
    return operands.inEach(fields, (found) =>
      fittingWildcard(found, normalizeWildcard(text, operands.analyzerOf(found)), options, context),
    );
  }

  /** Unlike a `regexp` query, this one just finds nothing in a field of another type. */
  private regexp(field: Field, source: string): Primitive {
    const { rewrite, maxStates } = this.options;
    const selector = regexpSelector(this.operands.normalize(field, source), { maxStates });
    if (!hasTerms(field) || !field.isIndexed || field.isIndexedAsPoints)
      return unmapped(field.name);
    return expand(field, selector, rewrite, this.context.view);
  }

  private fields(field: string | undefined, suffix?: string): BoostedField[] {
    const key = JSON.stringify([field, suffix]);
    const patterns = field === undefined ? this.options.patterns : new Map([[field, 1]]);
    const fields = this.resolved.get(key) ?? resolveFields(patterns, this.context, suffix);
    this.resolved.set(key, fields);
    return fields;
  }
}

/** The words of a run become clauses of the group that it stands in. */
function spread(run: Primitive, occur: Occur): readonly Clause[] {
  const parts = run instanceof BoolPrimitive ? run.children : [run];
  return parts.map((primitive) => ({ occur, primitive }));
}
