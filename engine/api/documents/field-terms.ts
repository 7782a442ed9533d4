import type { Pipeline } from "../../analysis/pipeline";
import { illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { isScalar, jsonFloat, type JsonObject } from "../../json";
import { type AnalyzedField, isAnalyzed, isTokenized, isUntokenized } from "../../mapping/field";
import { valuesAtPath } from "../../mapping/source-filter";
import { kinds, optional, type Values } from "../../parameters";
import { keepHighest } from "../../queries/likeness/keep-highest";
import { compareTerms, type Shard } from "../../store";

const NO_LIMIT = 2 ** 31 - 1;
const count = kinds.atLeast(0, kinds.integer);

const FILTER = {
  max_num_terms: optional(count, "How many of the best terms to keep.", 25),
  min_term_freq: optional(count, "The fewest times that a term is in the field.", 0),
  max_term_freq: optional(count, "The most times.", NO_LIMIT),
  min_doc_freq: optional(count, "The fewest documents that have it.", 0),
  max_doc_freq: optional(count, "The most documents.", NO_LIMIT),
  min_word_length: optional(count, "The shortest term.", 0),
  max_word_length: optional(count, "The longest term, or 0 for any.", 0),
};

export const TERM_VECTOR_PARAMETERS = {
  _index: optional(kinds.indexName, "The index, if the path names none or another."),
  _id: optional(kinds.string, "The document's id."),
  doc: optional(kinds.object, "A document that is not indexed, instead."),
  routing: optional(kinds.string, "The routing value, which chooses the shard."),
  version: optional(kinds.double, "Fail unless it is at this version."),
  version_type: optional(kinds.string, "How `version` was assigned."),
  fields: optional(kinds.listOf(kinds.fieldName()), "Default: those mapped with a `term_vector`."),
  offsets: optional(kinds.boolean, "Give each token's offsets.", true),
  positions: optional(kinds.boolean, "Give each token's position.", true),
  payloads: optional(kinds.boolean, "Give each token's payload.", true),
  field_statistics: optional(kinds.boolean, "Give each field's totals in the shard.", true),
  term_statistics: optional(kinds.boolean, "Give each term's totals in the shard.", false),
  per_field_analyzer: optional(kinds.object, "Other analyzers, by field."),
  filter: optional(kinds.objectOf(FILTER), "Keep only the terms with the best tf-idf scores."),
} as const;

export type TermVectorOptions = Values<typeof TERM_VECTOR_PARAMETERS>;

interface Term {
  doc_freq?: number;
  ttf?: number;
  term_freq: number;
  tokens?: Record<string, unknown>[];
  score?: unknown;
}

/** `kept` is spelt as the mapping's `term_vector`. */
function termsIn(
  texts: readonly string[],
  analyzer: Pipeline,
  gap: number,
  kept: string,
  options: TermVectorOptions,
): Map<string, Term> {
  const [positions, offsets, payloads] = (["positions", "offsets", "payloads"] as const).map(
    (name) => options[name] && kept.includes(name),
  );
  const terms = new Map<string, Term>();
  let [position, offset] = [-1, 0];
  for (const text of texts) {
    const stream = analyzer.run(text);
    for (const { term, start, end, increment, payload, frequency = 1 } of stream.tokens) {
      position += increment;
      const entry = terms.get(term) ?? { term_freq: 0 };
      terms.set(term, entry);
      entry.term_freq += frequency;
      if (!positions && !offsets && !payloads) continue;
      (entry.tokens ??= []).push({
        ...(positions && { position }),
        ...(offsets && { start_offset: offset + start, end_offset: offset + end }),
        ...(payloads &&
          payload?.length && {
            payload: btoa(Array.from(payload, (byte) => String.fromCharCode(byte)).join("")),
          }),
      });
    }
    position += stream.endIncrement + gap;
    offset += stream.endOffset + (analyzer.options.offsetGap ?? 1);
  }
  return new Map([...terms].sort(([a], [b]) => compareTerms(a, b)));
}

function best(
  terms: Map<string, Term>,
  docFreqOf: (term: string) => number,
  docCount: number,
  filter: Values<typeof FILTER>,
): Map<string, Term> {
  const scored = [...terms].flatMap(([term, { term_freq: frequency }]) => {
    const docFreq = docFreqOf(term);
    const isFit =
      term.length >= filter.min_word_length &&
      term.length <= (filter.max_word_length || NO_LIMIT) &&
      frequency >= filter.min_term_freq &&
      frequency <= filter.max_term_freq &&
      docFreq >= filter.min_doc_freq &&
      docFreq <= filter.max_doc_freq;
    const score = Math.fround(
      frequency * Math.fround(Math.log((docCount + 1) / (docFreq + 1)) + 1),
    );
    return isFit ? [{ term, score }] : [];
  });
  const scores = new Map(
    keepHighest(scored, filter.max_num_terms).map(({ term, score }) => [term, score]),
  );
  return new Map(
    [...terms].flatMap(([term, entry]) => {
      const score = scores.get(term);
      return score === undefined ? [] : [[term, { ...entry, score: jsonFloat(score) }]];
    }),
  );
}

function withStatistics(
  terms: Map<string, Term>,
  field: AnalyzedField,
  shard: Shard,
  options: TermVectorOptions,
): unknown {
  const stored = shard.terms(field.name);
  const docFreqOf = (term: string): number => totalsOf(term).doc_freq ?? 0;
  const totalsOf = (term: string): Pick<Term, "doc_freq" | "ttf"> => {
    const id = stored?.dictionary.find(term) ?? -1;
    if (!stored || id < 0 || stored.docFreq(id) === 0) return {};
    return { doc_freq: stored.docFreq(id), ttf: stored.totalTermFreq(id) };
  };
  const chosen = options.filter
    ? best(terms, docFreqOf, stored?.docCount ?? 0, options.filter)
    : terms;
  return {
    field_statistics: options.field_statistics
      ? {
          sum_doc_freq: stored?.sumDocFreq ?? 0,
          doc_count: stored?.docCount ?? 0,
          sum_ttf: stored?.sumTotalTermFreq ?? 0,
        }
      : undefined,
    terms: new Map(
      Array.from(chosen, ([term, entry]) => [
        term,
        { ...(options.term_statistics && totalsOf(term)), ...entry },
      ]),
    ),
  };
}

/** By field. The text is analyzed again, since the store keeps no offsets. */
export function termVectorsOf(
  source: JsonObject,
  { mapping, analysis }: LiveIndex,
  shard: Shard,
  options: TermVectorOptions,
): Map<string, unknown> {
  const vectors = new Map<string, unknown>();
  for (const name of new Set(
    (options.fields ?? ["*"]).flatMap((each) => mapping.fieldNames(each)),
  )) {
    const field = mapping.field(name);
    if (!isAnalyzed(field) || !field.isIndexed || field.name !== name || field.nestedPath) continue;
    const mapped = isTokenized(field) ? field.termVector : "no";
    if (mapped === "no" && !options.fields && !options.doc) continue;
    const other = options.per_field_analyzer?.get(name);
    const analyzer = other === undefined ? field.analyzer : analysis.analyzer(String(other));
    if (!analyzer) throw illegalArgument(`There is no analyzer named [${String(other)}]`);
    const isStored = mapped !== "no" && other === undefined && !options.doc;
    // Unless it kept them, the real server finds no values that `copy_to` brought.
    const paths =
      isStored || options.doc || field.isStored ? field.sourcePaths : field.sourcePaths.slice(0, 1);
    const texts = paths
      .flatMap((path) => valuesAtPath(source, path).filter(isScalar).map(String))
      .filter((text) => !isUntokenized(field) || text.length <= field.ignoreAbove);
    const gap = isTokenized(field) ? field.positionIncrementGap : 0;
    const terms = termsIn(
      texts,
      analyzer as Pipeline,
      gap,
      isStored ? mapped : "positions offsets",
      options,
    );
    if (terms.size > 0) vectors.set(name, withStatistics(terms, field, shard, options));
  }
  return vectors;
}
