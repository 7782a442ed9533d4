import type { Analyzer, TermSink, Token, TokenStream } from "./analyzer";
import type { Chain, FilteredText, TokenFilter, Tokenizer } from "./stages";
import { lowercaseFilter } from "./standard";
import { Growth, newToken, Stream } from "./stream";

const NON_ASCII = /[^\0-\x7f]/;

type TermMap = (term: string) => string | undefined;

export interface PipelineOptions {
  readonly name?: string;
  /** Whether a user chose its stages. `_analyze` explains only such an analyzer stage by stage. */
  readonly isCustom?: boolean;
  readonly positionIncrementGap?: number;
  readonly offsetGap?: number;
}

/** An analyzer that runs a chain of stages. */
export class Pipeline implements Analyzer {
  readonly positionIncrementGap?: number;
  readonly isSearchOnly: boolean;
  readonly isCustom?: boolean;
  readonly setsFrequencies: boolean;
  private readonly disablesGraph: boolean;
  /** Every filter as a function of one term, if all of them are. */
  private readonly termMaps?: readonly TermMap[];
  private readonly canLowerCaseFirst: boolean;

  constructor(
    readonly chain: Chain,
    readonly options: PipelineOptions = {},
  ) {
    this.positionIncrementGap = options.positionIncrementGap;
    this.isCustom = options.isCustom;
    this.isSearchOnly = chain.filters.some(({ stage }) => stage.isSearchOnly);
    this.setsFrequencies = chain.filters.some(({ stage }) => stage.setsFrequencies);
    this.disablesGraph = chain.filters.some(({ stage }) => stage.disablesGraph);
    const maps = chain.filters.flatMap(({ stage }) => stage.mapTerm ?? []);
    if (maps.length === chain.filters.length) this.termMaps = maps;
    this.canLowerCaseFirst =
      chain.tokenizer.stage.ignoresCase === true && chain.filters[0]?.stage === lowercaseFilter;
  }

  /** An analyzer whose stages need no names. */
  static of(tokenizer: Tokenizer, ...filters: TokenFilter[]): Pipeline {
    return new Pipeline({
      charFilters: [],
      tokenizer: { name: "", stage: tokenizer },
      filters: filters.map((stage) => ({ name: "", stage })),
    });
  }

  named(name: string): Pipeline {
    return new Pipeline(this.chain, { ...this.options, name });
  }

  /** The text after each character filter. */
  filterText(text: string): FilteredText[] {
    const steps: FilteredText[] = [];
    for (const { stage } of this.chain.charFilters) {
      steps.push(stage.apply(steps.at(-1)?.text ?? text));
    }
    return steps;
  }

  /** The tokenizer's tokens, before any token filter. */
  tokenize(original: string): Stream {
    const steps = this.filterText(original);
    const text = steps.at(-1)?.text ?? original;
    const place = (offset: number): number =>
      steps.reduceRight((at, step) => step.originalOffset(at), offset);
    const stream = new Stream(place(text.length));
    this.chain.tokenizer.stage.tokenize(text, (term, start, end, type, increment) =>
      stream.add(newToken(term, place(start), place(end), type, increment)),
    );
    return stream;
  }

  run(text: string): Stream {
    let stream = this.tokenize(text);
    for (const { stage } of this.chain.filters) stream = stage.apply(stream);
    return stream;
  }

  analyze(text: string): TokenStream {
    const stream = this.run(text);
    let position = -1;
    const tokens = stream.tokens.map(
      ({ term, start, end, increment, positionLength, type }): Token => {
        position = Math.max(0, position + increment);
        return { term, start, end, position, positionLength, type };
      },
    );
    return {
      tokens,
      positionCount: position + 1 + stream.endIncrement,
      disablesGraph: this.disablesGraph,
    };
  }

  indexInto(sink: TermSink, original: string, firstPosition: number): number {
    const maps = this.termMaps;
    if (this.setsFrequencies) return this.indexRepeating(sink, original, firstPosition);
    if (!maps) {
      const { tokens, positionCount } = this.analyze(original);
      for (const token of tokens) sink.addTerm(token.term, firstPosition + token.position);
      return positionCount;
    }
    let text = original;
    for (const { stage } of this.chain.charFilters) text = stage.apply(text).text;
    const firstMap = this.canLowerCaseFirst && !NON_ASCII.test(text) ? 1 : 0;
    let position = firstPosition - 1;
    this.chain.tokenizer.stage.tokenize(
      firstMap === 1 ? text.toLowerCase() : text,
      (token, _start, _end, _type, increment) => {
        position += increment;
        let term: string | undefined = token;
        for (let at = firstMap; at < maps.length && term !== undefined; at++) term = maps[at](term);
        if (term !== undefined) sink.addTerm(term, position);
      },
    );
    return position + 1 - firstPosition;
  }

  /** Each repeat takes a position, so that it counts towards the field's length. */
  private indexRepeating(sink: TermSink, text: string, firstPosition: number): number {
    const growth = new Growth();
    let position = firstPosition - 1;
    for (const { term, increment, frequency = 1 } of this.run(text).tokens) {
      for (let at = 0; at < frequency; at++) {
        growth.count(term);
        sink.addTerm(term, (position += at === 0 ? increment : 1));
      }
    }
    return position + 1 - firstPosition;
  }

  normalize(original: string): string {
    let text = original;
    for (const { stage } of this.chain.charFilters) {
      if (!stage.needsWholeText) text = stage.apply(text).text;
    }
    for (const { stage } of this.chain.filters) text = stage.normalize?.(text) ?? text;
    return text;
  }
}
