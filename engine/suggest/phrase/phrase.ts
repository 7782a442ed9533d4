import type { Analyzer } from "../../analysis";
import { Pipeline } from "../../analysis/pipeline";
import type { Shingles } from "../../analysis/stages";
import { EngineError, Fault, illegalArgument } from "../../errors";
import { jsonFloat } from "../../json";
import { kinds, optional, type Values } from "../../parameters";
import type { SearchShard } from "../../shards/search-shard";
import { Lexicon } from "../core/spelling";
import {
  bestFirst,
  COMMON_PARAMETERS,
  defineSuggester,
  positive,
  shardSizeOf,
  sourceIn,
  type Suggester,
  within,
} from "../core/suggester";
import {
  type Candidate,
  defaultGenerator,
  fill,
  Generator,
  generatorKind,
  type Slot,
} from "./candidates";
import { collateKind } from "./collate";
import { bestPhrases, typedScore, type WordScorer } from "./corrections";
import { type Counts, smoothingKind, stupidBackoff } from "./smoothing";

/** However high `token_limit` is set. */
export const MAX_PHRASE_WORDS: number = 200;

const aboveZero = within(kinds.float, "above 0", (value) => value > 0);

const highlightKind = kinds.refine(
  kinds.objectOf({
    pre_tag: optional(kinds.string, "Goes before each run of changed words."),
    post_tag: optional(kinds.string, "Goes after it."),
  }),
  ({ pre_tag: before, post_tag: after }, { place }) => {
    if (before !== undefined && after !== undefined) return { before, after };
    if (before === after) return undefined;
    throw illegalArgument("[highlight] needs both [pre_tag] and [post_tag]", { place });
  },
);

const PARAMETERS = {
  ...COMMON_PARAMETERS,
  gram_size: optional(positive, "The longest shingle in the field. Default: its analyzer's."),
  real_word_error_likelihood: optional(
    aboveZero,
    "How likely a word that is in the index is to be the one meant.",
    Math.fround(0.95),
  ),
  confidence: optional(
    kinds.atLeast(0, kinds.float),
    "A suggestion must score this many times what the typed phrase does.",
    1,
  ),
  max_errors: optional(aboveZero, "The count or share of the words that may change.", 0.5),
  separator: optional(kinds.string, "What stands between the words of a shingle.", " "),
  force_unigrams: optional(kinds.boolean, "Take only single words from the text.", true),
  token_limit: optional(positive, "A text of this many words gets no suggestions.", 10),
  direct_generator: optional(
    kinds.listOf(generatorKind),
    "Where each word's candidates come from.",
  ),
  smoothing: optional(smoothingKind, "How runs of words that the index lacks are scored."),
  highlight: optional(highlightKind, "Marks the words that changed."),
  collate: optional(collateKind, "Keeps only phrases for which a query finds something."),
};

type Settings = Values<typeof PARAMETERS>;

interface Option {
  readonly text: string;
  readonly highlighted?: string;
  readonly score: number;
  readonly collate_match?: boolean;
}

interface Found {
  readonly options: readonly Option[];
  /** What a suggestion must beat. */
  readonly cutoff: number;
}

const NOTHING: Found = { options: [], cutoff: Number.MIN_VALUE };

export const phrase: Suggester = defineSuggester({
  help: "Corrects a whole phrase, by how often its words occur together.",
  parameters: PARAMETERS,
  prepare:
    (values) =>
    ({ text }, { shards }) => {
      const found = shards.map((shard) => shard.guard(() => suggestIn(shard, text, values)));
      const cutoff = Math.max(...found.map((each) => each.cutoff));
      const byText = new Map<string, Option>();
      for (const option of found.flatMap(({ options }) => options)) {
        const first = byText.get(option.text) ?? option;
        byText.set(option.text, {
          ...first,
          score: Math.max(first.score, option.score),
          collate_match: first.collate_match || option.collate_match,
        });
      }
      const options = [...byText.values()]
        .filter(({ score }) => score > cutoff)
        // One shard has ranked them by finer scores.
        .sort(shards.length > 1 ? bestFirst : () => 0)
        .slice(0, values.size)
        .map((option) => ({ ...option, score: jsonFloat(option.score) }));
      return [{ text, offset: 0, length: text.length, options }];
    },
});

function suggestIn(shard: SearchShard, text: string, values: Settings): Found {
  const { field, analyzer } = sourceIn(shard, values);
  const shingles = shinglesOf(analyzer);
  const given = values.direct_generator ?? [];
  const guesses = values.gram_size === undefined && values.analyzer === undefined;
  if (shingles?.hasUnigrams === false && (guesses || (!given.length && values.force_unigrams))) {
    throw illegalArgument(`The analyzer of [${field.name}] gives no single words`, {
      hint: "Set `output_unigrams` in its shingle filter, or give an `analyzer`.",
    });
  }
  const generators = (given.length > 0 ? given : [defaultGenerator(values.field)]).flatMap(
    (settings) => Generator.of(shard, settings, values.real_word_error_likelihood) ?? [],
  );
  const lexicon = Lexicon.of(shard, field);
  if (!lexicon || generators.length === 0) return NOTHING;
  const slots = slotsOf(text, analyzer, generators[0], values.force_unigrams);
  if (slots.length === 0 || slots.length >= values.token_limit) return NOTHING;
  if (slots.length > MAX_PHRASE_WORDS) {
    throw illegalArgument(`The phrase has more than the limit of ${MAX_PHRASE_WORDS} words`);
  }

  const size = shardSizeOf(values);
  for (const slot of slots) fill(slot, generators, size);
  const scorer = wordScorer(lexicon, values.gram_size ?? shingles?.longest ?? 1, values);
  const { confidence, max_errors: most, collate, highlight } = values;
  const cutoff = confidence > 0 ? typedScore(slots, scorer) * confidence : Number.MIN_VALUE;
  const errors = most >= 1 ? Math.trunc(most) : Math.round(Math.fround(most * slots.length));
  const phrases = bestPhrases(slots, scorer, { errors: Math.max(1, errors), cutoff, size });
  const options = phrases.flatMap(({ words, score }): Option[] => {
    const joined = words.map((word) => word.text).join(" ");
    const matches = collate?.matches(shard, joined);
    if ((matches === false && !collate?.prune) || Math.fround(score) <= cutoff) return [];
    return [
      {
        text: joined,
        highlighted: highlight && marked(words, highlight),
        score: Math.fround(score),
        collate_match: collate?.prune ? matches : undefined,
      },
    ];
  });
  return { options, cutoff };
}

function shinglesOf(analyzer: Analyzer): Shingles | undefined {
  if (!(analyzer instanceof Pipeline)) return undefined;
  return analyzer.chain.filters.find(({ stage }) => stage.shingles)?.stage.shingles;
}

function slotsOf(
  text: string,
  analyzer: Analyzer,
  generator: Generator,
  isByWord: boolean,
): Slot[] {
  const { tokens } = analyzer.analyze(text);
  const slots: Slot[] = [];
  tokens.forEach(({ term, type, position }, at) => {
    if (isByWord && type === "shingle") return;
    if (type !== "SYNONYM" || position !== tokens[at - 1]?.position) {
      slots.push({ typed: generator.typed(term), others: [] });
      return;
    }
    const synonym = generator.synonym(term);
    if (synonym.docFreq > 0) slots.at(-1)?.others.push(synonym);
  });
  if (slots.length > 0 || tokens.length === 0) return slots;
  throw new EngineError(500, Fault.badState, "The analyzer gave only shingles, and no single word");
}

function wordScorer(lexicon: Lexicon, gramSize: number, values: Settings): WordScorer {
  const {
    smoothing = stupidBackoff(Math.fround(0.4)),
    separator,
    real_word_error_likelihood: real,
  } = values;
  const counts: Counts = {
    of: (...words) => lexicon.occurrences(words.map(({ text }) => text).join(separator)),
    tokens: lexicon.tokenCount,
    distinct: lexicon.countDistinct(),
  };
  return (words) => {
    const { likeness } = words[words.length - 1];
    const likelihood = smoothing(counts, words.slice(-Math.min(3, gramSize)));
    return Math.log10((likeness === 1 ? real : likeness) * likelihood);
  };
}

function marked(words: readonly Candidate[], tags: { before: string; after: string }): string {
  const isChanged = (at: number): boolean => at in words && !words[at].isTyped;
  const tag = (text: string, at: number, beside: number): string =>
    isChanged(at) && !isChanged(beside) ? text : "";
  return words
    .map(({ text }, at) => tag(tags.before, at, at - 1) + text + tag(tags.after, at, at + 1))
    .join(" ");
}
