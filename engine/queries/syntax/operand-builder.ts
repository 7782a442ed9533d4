import type { Analyzer } from "../../analysis";
import type { Field } from "../../mapping/field";
import { bestOfAny, boolOf, weighted } from "../combine";
import { leniently } from "../failures";
import type { BoostedField } from "../fields/field-list";
import type { FuzzyOptions, PatternOptions } from "../fields/field-queries";
import { searchAnalyzerOf, unmapped } from "../fields/lookup";
import { similarTo, startingWith } from "../fields/patterns";
import type { Primitive } from "../primitives";
import type { QueryContext } from "../query";
import { FieldMatcher } from "../text/field-matcher";
import { matchInFields, type MultiMatchOptions, tieBreakerOf } from "../text/multi-field";
import { slotsOf, wordsOf } from "../text/words";
import type { Fuzziness } from "../values/fuzziness";

export interface StringOptions extends MultiMatchOptions, Pick<PatternOptions, "rewrite"> {
  readonly occur: "must" | "should";
  readonly quoteAnalyzer?: Analyzer;
  readonly analyzesWildcards: boolean;
  readonly fuzzyLimits: Omit<FuzzyOptions, "fuzziness">;
}

/** Builds the operands that the two query-string syntaxes share. `undefined` means no terms. */
export class OperandBuilder {
  constructor(
    private readonly options: StringOptions,
    private readonly context: QueryContext,
  ) {}

  words(fields: readonly BoostedField[], text: string): Primitive | undefined {
    if (fields.length === 0) return unmapped(text);
    return matchInFields(fields, text, this.options, this.context);
  }

  phrase(fields: readonly BoostedField[], text: string, slop: number): Primitive | undefined {
    if (fields.length === 0) return unmapped(text);
    const { quoteAnalyzer, analyzer } = this.options;
    const options = {
      ...this.options,
      type: "phrase",
      slop,
      analyzer: quoteAnalyzer ?? analyzer,
    } as const;
    return matchInFields(fields, text, options, this.context);
  }

  fuzzy(
    fields: readonly BoostedField[],
    text: string,
    fuzziness: Fuzziness,
  ): Primitive | undefined {
    const options = { ...this.options.fuzzyLimits, fuzziness: () => fuzziness(text) };
    return this.inEach(fields, (field) =>
      similarTo(field, this.normalize(field, text), options, this.context),
    );
  }

  /** `isAnalyzed` says for which fields the text is analyzed at all. */
  prefix(
    fields: readonly BoostedField[],
    text: string,
    isAnalyzed: (field: Field) => boolean,
  ): Primitive | undefined {
    const { options, context } = this;
    return this.inEach(fields, (field) => {
      const startsWith = (prefix: string): Primitive =>
        startingWith(field, prefix, { ...options, isInSyntax: true }, context);
      if (!isAnalyzed(field)) return startsWith(text);
      if (!options.analyzesWildcards) return startsWith(this.normalize(field, text));

      const slots = slotsOf(wordsOf(this.analyzerOf(field).analyze(text).tokens));
      const matcher = new FieldMatcher(field, { type: "boolean" }, context);
      const clauses = slots.map(({ terms }, at) => {
        if (at < slots.length - 1) return matcher.position(terms, false);
        return terms.length === 1 ? startsWith(terms[0]) : boolOf("should", terms.map(startsWith));
      });
      return clauses.length > 1 ? boolOf(options.occur, clauses) : clauses[0];
    });
  }

  /** The best of what `build` makes for each field. */
  inEach(
    fields: readonly BoostedField[],
    build: (field: Field) => Primitive | undefined,
  ): Primitive | undefined {
    if (fields.length === 0) return unmapped("*");
    const each = fields.map(({ field, boost }) => {
      const primitive = leniently(this.options.isLenient ?? false, field.name, () => build(field));
      return primitive && weighted(primitive, boost);
    });
    return bestOfAny(each, tieBreakerOf(this.options));
  }

  analyzerOf(field: Field): Analyzer {
    return this.options.analyzer ?? searchAnalyzerOf(field);
  }

  normalize(field: Field, text: string): string {
    return this.analyzerOf(field).normalize(text);
  }
}
