// The words that could stand at each place of a phrase.
import type { Analyzer } from "../../analysis";
import { Fault } from "../../errors";
import { kinds, optional, required, type ValueKind } from "../../parameters";
import type { SearchShard } from "../../shards/search-shard";
import { Lexicon, type Spelling, SPELLING_PARAMETERS } from "../core/spelling";
import { bestFirst, findAnalyzer, positive, type TableOf } from "../core/suggester";

export interface GeneratorSettings extends Spelling {
  readonly field: string;
  readonly size: number;
  readonly pre_filter: string | undefined;
  readonly post_filter: string | undefined;
}

const PARAMETERS: TableOf<GeneratorSettings> = {
  field: required(kinds.fieldName(), "The field whose words are the candidates."),
  size: optional(positive, "The most candidates for each word.", 5),
  ...SPELLING_PARAMETERS,
  pre_filter: optional(kinds.analyzerName, "Changes each word before it is looked up."),
  post_filter: optional(kinds.analyzerName, "Changes each candidate that was found."),
};

export const generatorKind: ValueKind<GeneratorSettings> = kinds.objectOf(PARAMETERS, {
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
});

export function defaultGenerator(field: string): GeneratorSettings {
  const defaults = Object.entries(PARAMETERS).map(([key, { fallback }]) => [key, fallback]);
  return { ...Object.fromEntries(defaults), field };
}

export interface Candidate {
  readonly text: string;
  readonly docFreq: number;
  readonly occurrences: number;
  /** How like the typed word it is, from 0 to 1. */
  readonly likeness: number;
  /** Decides which candidates are kept. */
  readonly score: number;
  readonly isTyped?: boolean;
}

/** One `direct_generator` in one shard. */
export class Generator {
  private constructor(
    private readonly lexicon: Lexicon,
    private readonly settings: GeneratorSettings,
    private readonly realWordLikelihood: number,
    private readonly before: Analyzer | undefined,
    private readonly after: Analyzer | undefined,
  ) {}

  /** Absent if the field has no words in the shard. */
  static of(
    shard: SearchShard,
    settings: GeneratorSettings,
    realWordLikelihood: number,
  ): Generator | undefined {
    const [before, after] = [settings.pre_filter, settings.post_filter].map((name) =>
      name === undefined ? undefined : findAnalyzer(shard, name),
    );
    const lexicon = Lexicon.of(shard, shard.index.mapping.field(settings.field));
    return lexicon && new Generator(lexicon, settings, realWordLikelihood, before, after);
  }

  typed(text: string): Candidate {
    return { ...this.candidate(this.filtered(text), 1), text, isTyped: true };
  }

  synonym(text: string): Candidate {
    return { ...this.candidate(this.filtered(text), this.realWordLikelihood), text };
  }

  correct(typed: Candidate): Candidate[] {
    const { settings, after } = this;
    const min_doc_freq =
      settings.suggest_mode === "always" ? settings.min_doc_freq : this.threshold(typed.docFreq);
    const found = this.lexicon
      .correct(this.filtered(typed.text), settings.size, { ...settings, min_doc_freq })
      .map(({ text, score }) => this.candidate(text, score));
    if (!after) return found;
    return found.flatMap((candidate) =>
      after
        .analyze(candidate.text)
        .tokens.map(({ term, position }, at, tokens) =>
          term === candidate.text && position !== tokens[at - 1]?.position
            ? candidate
            : { ...candidate, text: term, likeness: this.realWordLikelihood },
        ),
    );
  }

  /** How common a word must be to replace one that is itself in the index. */
  private threshold(docFreq: number): number {
    const { min_doc_freq: least } = this.settings;
    if (docFreq === 0) return least;
    const plateau = Math.trunc(least >= 1 ? least : Math.fround(this.lexicon.docCount * least));
    const steps = Math.log10(docFreq - plateau) * (2 / Math.log10(5));
    return Math.max(0, Math.round(docFreq * steps + 1)) || least;
  }

  private filtered(text: string): string {
    return this.before ? (this.before.analyze(text).tokens.at(-1)?.term ?? "") : text;
  }

  private candidate(text: string, likeness: number): Candidate {
    const { lexicon } = this;
    const occurrences = lexicon.occurrences(text);
    const score = likeness * ((occurrences + 1) / (lexicon.tokenCount + 1));
    return { text, docFreq: lexicon.docFreq(text), occurrences, likeness, score };
  }
}

/** A typed word, and what else it could have been. */
export interface Slot {
  readonly typed: Candidate;
  others: Candidate[];
}

/** Adds each generator's candidates, and keeps the best `size`. A later one wins for its word. */
export function fill(slot: Slot, generators: readonly Generator[], size: number): void {
  for (const generator of generators) {
    const all = [...generator.correct(slot.typed), ...slot.others].reverse();
    slot.others = [...new Map(all.map((each) => [each.text, each])).values()];
  }
  slot.others = slot.others.sort(bestFirst).slice(0, size);
}
