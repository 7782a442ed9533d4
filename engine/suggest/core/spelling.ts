// Finds the indexed words that are a few edits from a given one.
import type { Field } from "../../mapping/field";
import { hasTerms } from "../../mapping/field";
import { kinds, optional } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import type { SearchShard } from "../../shards/search-shard";
import { compareTerms, type TermField } from "../../store";
import { EditCounter } from "../../strings/edit-distance";
import { likenessAfter, STRING_DISTANCES } from "./string-distances";
import { bestFirst, positive, type TableOf, within } from "./suggester";

export interface Spelling {
  readonly suggest_mode: "missing" | "popular" | "always";
  readonly sort: "score" | "frequency";
  readonly string_distance: string;
  readonly accuracy: number;
  readonly max_edits: number;
  readonly max_inspections: number;
  readonly max_term_freq: number;
  readonly min_doc_freq: number;
  readonly prefix_length: number;
  readonly min_word_length: number;
}

const frequency = within(
  kinds.float,
  "a share below 1, or a whole number",
  (value) => value >= 0 && (value < 1 || Number.isInteger(value)),
);

export const SPELLING_PARAMETERS: TableOf<Spelling> = {
  suggest_mode: optional(
    kinds.choice("missing", "popular", "always"),
    "Correct only words that the index lacks, or only to commoner words, or all.",
    "missing",
  ),
  sort: optional(kinds.choice("score", "frequency"), "What ranks the corrections first.", "score"),
  string_distance: optional(
    kinds.choice("internal", ...Object.keys(STRING_DISTANCES)),
    "How a correction's likeness to the word is scored.",
    "internal",
  ),
  accuracy: optional(
    within(kinds.float, "from 0 to 1", (value) => value >= 0 && value <= 1),
    "The lowest score that a correction may have.",
    0.5,
  ),
  max_edits: optional(
    within(kinds.integer, "1 or 2", (value) => value === 1 || value === 2),
    "The most edits between a word and its correction: 1 or 2.",
    2,
  ),
  max_inspections: optional(
    kinds.atLeast(0, kinds.integer),
    "How many words to look at for each that a shard returns.",
    5,
  ),
  max_term_freq: optional(
    frequency,
    "A word in more documents than this count or share is taken to be right.",
    Math.fround(0.01),
  ),
  min_doc_freq: optional(frequency, "The count or share of documents a correction must be in.", 0),
  prefix_length: optional(
    kinds.atLeast(0, kinds.integer),
    "How many letters at the start must be right.",
    1,
  ),
  min_word_length: optional(positive, "Shorter words are not corrected.", 4),
};

export interface Correction {
  readonly text: string;
  readonly score: number;
  /** The count of documents that have it. */
  readonly freq: number;
}

export function correctionOrder(sort: Spelling["sort"]): (a: Correction, b: Correction) => number {
  return (left, right) => {
    const [byScore, byFrequency] = [right.score - left.score, right.freq - left.freq];
    const first = sort === "score" ? byScore || byFrequency : byFrequency || byScore;
    return first || compareTerms(left.text, right.text);
  };
}

/** The words of one field in one shard. */
export class Lexicon {
  /** Nested documents count. */
  readonly docCount: number;

  private constructor(
    private readonly terms: TermField,
    { store }: SearchShard,
  ) {
    this.docCount = store.docLimit - store.deletedCount;
  }

  /** Absent if the field has no indexed words there. */
  static of(shard: SearchShard, field: Field | undefined): Lexicon | undefined {
    const isIndexed = hasTerms(field) && field.isIndexed && !field.isIndexedAsPoints;
    const terms = isIndexed ? shard.store.terms(field.name) : undefined;
    return terms?.docCount ? new Lexicon(terms, shard) : undefined;
  }

  get tokenCount(): number {
    return this.terms.sumTotalTermFreq;
  }

  countDistinct(): number {
    let count = 0;
    for (let id = 0; id < this.terms.dictionary.size; id++) {
      if (this.terms.totalTermFreq(id) > 0) count++;
    }
    return count;
  }

  docFreq(word: string): number {
    return this.terms.docFreq(this.terms.dictionary.find(word));
  }

  occurrences(word: string): number {
    const id = this.terms.dictionary.find(word);
    return id < 0 ? 0 : this.terms.totalTermFreq(id);
  }

  /** The best `size` corrections. */
  correct(word: string, size: number, spelling: Spelling): Correction[] {
    const { suggest_mode: mode, max_term_freq: most, min_doc_freq: least } = spelling;
    const own = this.docFreq(word);
    if ([...word].length < spelling.min_word_length || (mode === "missing" && own > 0)) return [];
    const share = (fraction: number): number => Math.fround(fraction * this.docCount);
    if (own > (most >= 1 ? most : Math.ceil(share(most)))) return [];
    const rarest = least >= 1 ? least : Math.trunc(share(least)) - 1;
    const floor = Math.max(mode === "popular" ? own : 0, rarest);

    const inspected = size * spelling.max_inspections;
    const within = (edits: number): Correction[] =>
      this.near(word, edits, floor, spelling).sort(bestFirst).slice(0, inspected);
    const found = within(1);
    if (spelling.max_edits > 1 && found.length < inspected) found.push(...within(2));
    const distinct = new Map(found.map((each) => [each.text, each]));
    return [...distinct.values()].sort(correctionOrder(spelling.sort)).slice(0, size);
  }

  /** Other words in more than `floor` documents. Two edits never touch the first letter. */
  private near(word: string, maxEdits: number, floor: number, spelling: Spelling): Correction[] {
    const { dictionary } = this.terms;
    const { units, offsets } = dictionary.state;
    const letters = [...word];
    const prefix = letters.slice(0, Math.max(spelling.prefix_length, maxEdits - 1)).join("");
    const counter = new EditCounter(word.slice(prefix.length), maxEdits, true);
    const likeness = STRING_DISTANCES[spelling.string_distance];
    const found: Correction[] = [];
    checkInterrupt();
    for (const id of dictionary.idsStartingWith(prefix)) {
      const edits = counter.count(units, offsets[id] + prefix.length, offsets[id + 1]);
      if (edits === 0 || edits > maxEdits) continue;
      const [text, freq] = [dictionary.text(id), this.terms.docFreq(id)];
      const shortest = Math.min(letters.length, [...text].length);
      const score = likeness ? likeness(word, text) : likenessAfter(edits, shortest);
      if (freq > floor && score >= spelling.accuracy) found.push({ text, score, freq });
    }
    return found;
  }
}
