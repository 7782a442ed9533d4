import { floatToString } from "../../json";
import type { Similarity, TermsField } from "../../mapping/field";
import { conventions } from "../../runtime";
import { decodeLength } from "../../store";
import { counted, type Explanation, matched } from "./explanation";
import type { FieldStatistics, ShardView } from "./shard-view";

const f = Math.fround;

const PLAIN: Similarity = { type: "BM25", k1: 1.2, b: 0.75 };

/** Lucene keeps lengths up to this byte exact. */
const LAST_EXACT_NORM = 39;
const MAX_CACHED_TABLES = 64;
const ROUNDING_ROOM = 1e-6;
/** Near zero, floats have fewer digits than that room allows for. */
const SMALLEST_PRECISE_SCORE = 1e-30;

/** Building a table costs more than a small search, and the same one is asked for again and again. */
const tables = new Map<string, Float32Array>();

/** For each length norm, `1 / (k1 * (1 - b + b * dl / avgdl))`, rounded at each step as in Lucene. */
function inverseNorms(k1: number, b: number, averageLength: number): Float32Array {
  const key = `${k1} ${b} ${averageLength}`;
  let table = tables.get(key);
  if (table) return table;
  table = new Float32Array(256);
  for (let norm = 0; norm < 256; norm++) {
    const relative = f(f(b * f(decodeLength(norm))) / averageLength);
    table[norm] = 1 / f(k1 * f(f(1 - b) + relative));
  }
  if (tables.size >= MAX_CACHED_TABLES) tables.clear();
  tables.set(key, table);
  return table;
}

/**
 * Scores a term, a phrase or a group of synonyms in one field, to the last bit. The descriptions in
 * its explanations are Lucene's, since tools read them.
 */
export class Bm25 {
  /** Shared by all scorers with the same parameters and average length. */
  readonly inverseNorms: Float32Array;
  private readonly docCount: number;
  private readonly averageLength: number;
  private readonly k1: number;
  private readonly b: number;
  private readonly idf: number;
  /** The boost, times `k1 + 1` on a server that keeps that factor. */
  private readonly scaledBoost: number;
  private readonly ceiling: number;
  private readonly norms: Uint8Array | undefined;
  private readonly isBoolean: boolean;

  /** `docFreqs` has one entry for a term, and one for each term of a phrase. */
  constructor(
    view: ShardView,
    field: TermsField,
    private readonly docFreqs: readonly number[],
    private readonly boost: number,
    /** In place of the field's own, where several fields are scored as one. */
    lengths?: { readonly statistics: FieldStatistics; readonly norms: Uint8Array | undefined },
  ) {
    const { docCount, sumTotalTermFreq } = lengths?.statistics ?? view.fieldStatistics(field.name);
    this.docCount = docCount;
    this.averageLength = docCount === 0 ? 1 : f(sumTotalTermFreq / docCount);
    const similarity = view.isPercolated ? PLAIN : field.similarity;
    this.k1 = f(similarity.k1);
    this.b = f(similarity.b);
    this.isBoolean = similarity.type === "boolean";
    this.norms =
      lengths?.norms ?? (field.hasNorms ? view.shard.terms(field.name)?.norms : undefined);
    this.inverseNorms = inverseNorms(this.k1, this.b, this.averageLength);
    this.idf = f(docFreqs.reduce((sum, docFreq) => sum + this.idfOf(docFreq), 0));
    this.scaledBoost =
      conventions().scalesBm25 && !view.isPercolated ? f(boost * f(1 + this.k1)) : boost;
    this.ceiling = f(this.scaledBoost * this.idf);
  }

  /** `freq` may be a fraction, as for a sloppy phrase. */
  score(freq: number, doc: number): number {
    return this.scoreOfImpact(this.impact(freq, doc));
  }

  /** The part of a score that depends on the document. The score never falls as it rises. */
  impact(freq: number, doc: number): number {
    return f(freq * this.inverseNorms[this.norms === undefined ? 1 : this.norms[doc]]);
  }

  scoreOfImpact(impact: number): number {
    return this.isBoolean ? this.boost : f(this.ceiling - f(this.ceiling / f(1 + impact)));
  }

  /** No impact below this scores as much as `score`. It errs low, to cover rounding. */
  impactNeededFor(score: number): number {
    if (this.isBoolean || score < SMALLEST_PRECISE_SCORE) return 0;
    const gap = this.ceiling * (1 + ROUNDING_ROOM) - score;
    return gap > 0 ? (this.ceiling / gap) * (1 - ROUNDING_ROOM) - 1 : Infinity;
  }

  /** `freq` explains the frequency, and `subject` is the primitive's description. */
  explain(subject: string, freq: Explanation, doc: number): Explanation {
    const score = this.score(freq.value, doc);
    const inner = this.isBoolean
      ? matched(score, "score(BooleanWeight), computed from:", [
          matched(this.boost, "boost, query boost"),
        ])
      : matched(
          score,
          `score(freq=${floatToString(freq.value)}), computed as boost * idf * tf from:`,
          [
            ...(this.scaledBoost === 1 ? [] : [matched(this.scaledBoost, "boost")]),
            this.explainIdf(),
            this.explainTf(freq, doc),
          ],
        );
    return matched(score, `weight(${subject} in ${doc}) [PerFieldSimilarity], result of:`, [inner]);
  }

  private idfOf(docFreq: number): number {
    return f(Math.log(1 + (this.docCount - docFreq + 0.5) / (docFreq + 0.5)));
  }

  private explainIdf(): Explanation {
    const each = this.docFreqs.map((docFreq) =>
      matched(this.idfOf(docFreq), "idf, computed as log(1 + (N - n + 0.5) / (n + 0.5)) from:", [
        counted(docFreq, "n, number of documents containing term"),
        counted(this.docCount, "N, total number of documents with field"),
      ]),
    );
    return each.length === 1 ? each[0] : matched(this.idf, "idf, sum of:", each);
  }

  private explainTf(freq: Explanation, doc: number): Explanation {
    const norm = this.norms?.[doc] ?? 1;
    const length = `dl, length of field${norm > LAST_EXACT_NORM ? " (approximate)" : ""}`;
    return matched(
      f(1 - f(1 / f(1 + this.impact(freq.value, doc)))),
      "tf, computed as freq / (freq + k1 * (1 - b + b * dl / avgdl)) from:",
      [
        freq,
        matched(this.k1, "k1, term saturation parameter"),
        matched(this.b, "b, length normalization parameter"),
        matched(decodeLength(norm), length),
        matched(this.averageLength, "avgdl, average length of field"),
      ],
    );
  }
}
