import { type Analyzer, keywordAnalyzer } from "../../analysis";
import { illegalArgument } from "../../errors";
import {
  type Field,
  hasTerms,
  isAnalyzed,
  isTokenized,
  type TokenizedField,
} from "../../mapping/field";
import { conventions, definePart } from "../../runtime";
import { compareTerms } from "../../store";
import { boolOf } from "../combine";
import { leniently } from "../failures";
import { equalTo } from "../fields/exact";
import { type FuzzyOptions, queriesOf } from "../fields/field-queries";
import { searchAnalyzerOf } from "../fields/lookup";
import { similarTo, startingWith } from "../fields/patterns";
import { MatchNonePrimitive, type Primitive } from "../primitives";
import { DeferredPrimitive } from "../primitives/deferred";
import { describePhrase, PhrasePrimitive } from "../primitives/phrase";
import type { PhraseSlot } from "../primitives/sought";
import { SynonymPrimitive } from "../primitives/synonym";
import { completions } from "../primitives/term-selector";
import type { QueryContext } from "../query";
import { slotsOf, type Word, wordsIn, wordsOf } from "./words";

export type MatchType = "boolean" | "bool_prefix" | "phrase" | "phrase_prefix";

export interface MatchOptions {
  readonly type: MatchType;
  /** Default: the field's own. */
  readonly analyzer?: Analyzer;
  /** Default: `should`. */
  readonly occur?: "must" | "should";
  readonly slop?: number;
  readonly fuzzy?: FuzzyOptions;
  /** For the last word of a phrase prefix. Default: 50. */
  readonly maxExpansions?: number;
  readonly isLenient?: boolean;
  /** Whether a synonym of several words must match as a phrase. Default: true. */
  readonly phrasesSynonyms?: boolean;
  /** Whether a removed stop word leaves a gap in a phrase. Default: true. */
  readonly keepsGaps?: boolean;
}

const graphQueries = definePart(/analy[sz]/, () => import("./graph-queries"));

/** Turns text into a query on one field, by analyzing it as the field's values were. */
export class FieldMatcher {
  /** How many removed words end the text that is being matched. */
  private trailing: number = 0;

  constructor(
    readonly field: Field,
    readonly options: MatchOptions,
    readonly context: QueryContext,
  ) {}

  /** `undefined` if the text has no terms. */
  match(text: string): Primitive | undefined {
    const { field, options } = this;
    const { type, occur = "should", slop = 0 } = options;
    const analyzer = options.analyzer ?? searchAnalyzerOf(field, type.startsWith("phrase"));
    if (analyzer === keywordAnalyzer && type !== "phrase_prefix") {
      const hasPrefixes = isAnalyzed(field);
      return type === "bool_prefix" && hasPrefixes ? this.prefix(text) : this.term(text);
    }
    const { tokens, disablesGraph, positionCount } = analyzer.analyze(text);
    this.trailing = positionCount - 1 - (tokens.at(-1)?.position ?? -1);
    // Anything after the last word, even a space, shows that the word is finished.
    const isFinished = type === "bool_prefix" && tokens.at(-1)?.end !== text.length;
    const words = wordsOf(tokens);
    if (disablesGraph || words.length < 2 || words.every((word) => word.length === 1)) {
      return this.linear(words, isFinished ? "boolean" : type, occur, slop);
    }
    return graphQueries().graphQuery(this, words);
  }

  /** For words that each span one position. */
  linear(
    words: readonly Word[],
    type: MatchType,
    occur: "must" | "should",
    slop: number,
  ): Primitive | undefined {
    if (words.length === 0) return undefined;
    const positionCount = words.reduce((sum, word) => sum + word.increment, 0);
    if (type === "phrase_prefix") {
      return this.lenient(() => this.fieldsOwn(words, slop, true));
    }
    if (type === "phrase" && words.length > 1 && positionCount > 1) {
      return this.lenient(() => this.fieldsOwn(words, slop, false));
    }
    const slots = slotsOf(words);
    const clauses = slots.map(({ terms }, at) =>
      this.position(terms, type === "bool_prefix" && at === slots.length - 1),
    );
    return words.length === 1 || positionCount === 1 ? clauses[0] : boolOf(occur, clauses);
  }

  /** The terms at one position. Synonyms are neither fuzzy nor taken as prefixes. */
  position(terms: readonly string[], isPrefix: boolean): Primitive {
    if (terms.length > 1) return this.synonyms(terms);
    return isPrefix ? this.prefix(terms[0]) : this.term(terms[0]);
  }

  get hasPositions(): boolean {
    const { field } = this;
    return isTokenized(field) && field.isIndexed && /positions|offsets/.test(field.indexOptions);
  }

  /** The field, if phrases can be matched in it. */
  withPositions(): TokenizedField {
    const { field } = this;
    if (isTokenized(field) && this.hasPositions) return field;
    throw illegalArgument(`A phrase needs positions, and the field [${field.name}] keeps none`);
  }

  /** The first terms that start with any of the prefixes: `max_expansions`, or `least` if more. */
  completionsOf(prefixes: readonly string[], least: number): string[] {
    const limit = Math.max(least, this.options.maxExpansions ?? 50);
    const terms = this.context.view.shard.terms(this.field.name);
    const all = prefixes.flatMap((prefix) => completions(terms, prefix, limit));
    return [...new Set(all)].slice(0, limit);
  }

  protected term(term: string): Primitive {
    const { field, options, context } = this;
    return this.lenient(() =>
      options.fuzzy
        ? similarTo(field, term, options.fuzzy, context)
        : equalTo(field, term, context),
    );
  }

  protected synonyms(terms: readonly string[]): Primitive {
    const { field } = this;
    if (hasTerms(field) && field.isIndexed) return new SynonymPrimitive(field, terms);
    return new MatchNonePrimitive(`[${field.name}] has no terms`);
  }

  private prefix(prefix: string): Primitive {
    return this.lenient(() => startingWith(this.field, prefix, {}, this.context));
  }

  /** A phrase, as the field would have it found. */
  private fieldsOwn(words: readonly Word[], slop: number, isPrefix: boolean): Primitive {
    const usual = (field: Field = this.field, slots?: readonly PhraseSlot[]): Primitive => {
      const matcher =
        field === this.field ? this : new FieldMatcher(field, this.options, this.context);
      const own = slots ? wordsIn(slots) : words;
      const positionCount = own.reduce((sum, word) => sum + word.increment, 0);
      if (isPrefix) return matcher.phrasePrefix(own, slop, positionCount);
      return own.length === 1 ? matcher.term(own[0].term) : matcher.phrase(own, slop);
    };
    const { phrase } = queriesOf(this.field);
    return (
      phrase?.({ slots: slotsOf(words), slop, trailing: this.trailing, isPrefix, usual }) ?? usual()
    );
  }

  protected phrase(words: readonly Word[], slop: number): Primitive {
    const phrase = new PhrasePrimitive(
      this.withPositions(),
      slotsOf(words, this.options.keepsGaps),
      slop,
    );
    return queriesOf(this.field).computed?.(phrase) ?? phrase;
  }

  private phrasePrefix(words: readonly Word[], slop: number, positionCount: number): Primitive {
    const field = positionCount > 1 ? this.withPositions() : this.field;
    if (!isTokenized(field)) {
      throw illegalArgument(
        `A phrase prefix needs a text field, but [${field.name}] is [${field.type}]`,
      );
    }
    const slots = slotsOf(words);
    const last = slots[slots.length - 1];
    const ending = (terms: string[]): typeof slots => slots.with(-1, { ...last, terms });
    const terms = field.isIndexed ? this.completionsOf(last.terms, 1) : [];
    const expansion =
      terms.length > 0
        ? new PhrasePrimitive(field, ending(terms), slop)
        : new MatchNonePrimitive("no term starts with the last word");
    return new DeferredPrimitive(
      describePhrase(field, ending(last.terms.map((term) => `${term}*`)), slop),
      expansion,
      (highlighting) => {
        const matches = (term: string): boolean => last.terms.some((each) => term.startsWith(each));
        if (highlighting?.type === "unified" && conventions().marksLonePrefixes)
          return [expansion, { kind: "pattern", field: field.name, matches }];
        if (!highlighting || highlighting.type === "unified") return [expansion];
        const own = [...highlighting.terms]
          .filter(matches)
          .sort(compareTerms)
          .slice(0, Math.max(1, this.options.maxExpansions ?? 50));
        if (highlighting.type === "matching")
          return own.length > 0 ? [new PhrasePrimitive(field, ending(own), slop)] : [];
        // In a value where nothing completes the last word, the words before it are still marked.
        const marked = own.length > 0 ? ending(own) : slots.slice(0, -1);
        return [{ kind: "phrase", field: field.name, slots: marked, slop }];
      },
    );
  }

  private lenient(build: () => Primitive): Primitive {
    return leniently(this.options.isLenient ?? false, this.field.name, build);
  }
}
