import { counted } from "../text/wording";
import { type Explanation, figure, isAbout } from "./explanation";

/** The numbers behind one term's or phrase's score. */
export interface Bm25 {
  /** With the constant `k1 + 1` folded in, on a server that has it. */
  readonly boost: number;
  readonly idf: number;
  readonly tf: number;
  /** How many documents have each term. A phrase has several. */
  readonly docFreqs: readonly number[];
  readonly docCount: number;
  readonly freq: number;
  readonly k1: number;
  readonly b: number;
  readonly length: number;
  readonly averageLength: number;
  readonly isLengthRounded: boolean;
}

/** From a `weight(…)` step; `undefined` if it was scored in some other way. */
export function readBm25({ details: [score] }: Explanation): Bm25 | undefined {
  const step = (within: Explanation | undefined, name: RegExp): Explanation | undefined =>
    within?.details.find(({ description }) => name.test(description));
  const [idf, tf] = [step(score, /^idf,/), step(score, /^tf,/)];
  const [k1, b, length, average] = [/^k1,/, /^b,/, /^dl,/, /^avgdl,/].map((name) => step(tf, name));
  if (!idf || !tf || !k1 || !b || !length || !average) return undefined;
  const terms = step(idf, /^idf,/) ? idf.details : [idf];
  return {
    boost: step(score, /^boost/)?.value ?? 1,
    idf: idf.value,
    tf: tf.value,
    docFreqs: terms.map((term) => step(term, /^n,/)?.value ?? 0),
    docCount: step(terms[0], /^N,/)?.value ?? 0,
    freq: tf.details[0].value,
    k1: k1.value,
    b: b.value,
    length: length.value,
    averageLength: average.value,
    isLengthRounded: length.description.includes("approximate"),
  };
}

/** What `tf` would be with another count, or in a field of another length. */
export function tfAt(
  { k1, b, length: own, averageLength }: Bm25,
  freq: number,
  length: number = own,
): number {
  return freq === 0 ? 0 : freq / (freq + k1 * (1 - b + (b * length) / averageLength));
}

export function timesText(freq: number): string {
  return freq === 1 ? "once" : freq === 2 ? "twice" : `${figure(freq)} times`;
}

export function rarityText({ docFreqs, docCount }: Bm25): string {
  const all = counted(docCount, "document");
  if (docFreqs.length > 1) {
    return `Its words are in ${docFreqs.map(figure).join(" and ")} of ${all}, and their rarities add up.`;
  }
  return `It is in ${figure(docFreqs[0])} of ${all} with this field. The rarer, the more it counts.`;
}

export function frequencyText(bm25: Bm25): string {
  const { freq, length, averageLength, isLengthRounded, b } = bm25;
  const appears = Number.isInteger(freq)
    ? `It appears ${timesText(freq)}`
    : `It counts as ${figure(freq)} occurrences, since its words stand apart,`;
  if (b === 0) return `${appears} here. With b at 0, length plays no part.`;
  // A field without norms, as a keyword is, counts as one term however many it has.
  const hedge = isLengthRounded ? "about " : length === 1 ? "what counts as " : "";
  const among = `${appears} in ${hedge}${counted(length, "term")}`;
  if (isAbout(length, averageLength)) return `${among}, which is the field's average length.`;
  const effect = length < averageLength ? "Being shorter helps" : "Being longer dilutes it";
  return `${among}, where the average is ${figure(averageLength)}. ${effect}.`;
}

/** `hasConstant`: whether the server multiplies by `k1 + 1`, which its explanation does not say. */
export function boostText({ boost, k1 }: Bm25, hasConstant: boolean): string {
  if (!hasConstant) {
    const weight = isAbout(boost, 1)
      ? "The query adds no boost."
      : `A weight of ${figure(boost)} from the query.`;
    return `${weight} This server leaves BM25's constant, k1\u00a0+\u00a01, out.`;
  }
  const constant = "BM25's constant, k1\u00a0+\u00a01";
  if (isAbout(boost, k1 + 1)) return `Only ${constant}. The query adds no boost.`;
  return `A weight of ${figure(boost / (k1 + 1))} from the query, times ${constant}, which is ${figure(k1 + 1)}.`;
}
