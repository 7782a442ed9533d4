// Templates that search by words, by meaning and by both, and the weight between the two.
import type { DialectName } from "@/engine/dialects/names";
import { sharesOf, VECTOR_SYNTAX } from "../../words/vector-syntax";
import type { Boost } from "./boosts";
import type { Searchable } from "./ranker";
import { WORD_VECTOR } from "./word-vectors";
import { searchedFields } from "./workspace";

export const TEMPLATE_NAMES = ["Words", "Vectors", "Hybrid by rank", "Hybrid by score"] as const;
export type TemplateName = (typeof TEMPLATE_NAMES)[number];

/** The vector's shares that a sweep tries. */
export const SWEPT_WEIGHTS: readonly number[] = Array.from({ length: 11 }, (_, at) => at / 10);

/** Each side gives a fusion at least this many hits. */
const DEPTH = 20;
const VECTOR_TAG = `{{#toJson}}${WORD_VECTOR}{{/toJson}}`;

/** `k` is how many hits are scored. */
export function readyTemplate(
  name: TemplateName,
  collection: Searchable,
  dialect: DialectName,
  k: number,
): string {
  const syntax = VECTOR_SYNTAX[dialect];
  const query = { multi_match: { query: "{{query}}", fields: searchedFields(collection) } };
  const knn = { field: WORD_VECTOR, vector: VECTOR_TAG, k: Math.max(k, DEPTH) };
  const body = {
    Words: { query },
    Vectors: syntax.nearest(knn),
    "Hybrid by rank": syntax.byRank(query, knn),
    "Hybrid by score": syntax.byScore(query, knn, 0.5),
  }[name];
  return JSON.stringify(body, null, 2)
    .replace(`"${VECTOR_TAG}"`, VECTOR_TAG)
    .replace(/\[\n[^[\]{}]*\]/g, (list) => `[${list.slice(1, -1).trim().replace(/\n */g, " ")}]`);
}

const NUMBER = String.raw`\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const PIPELINE_WEIGHTS = new RegExp(
  String.raw`(?<="weights"\s*:\s*\[\s*(?:${NUMBER}\s*,\s*)*)${NUMBER}`,
  "g",
);
const RETRIEVER_WEIGHTS = new RegExp(String.raw`(?<="weight"\s*:\s*)${NUMBER}`, "g");

/** The second side's share, in a template that weighs just two. A rewritten pair adds up to 1. */
export function findBlend(template: string): Omit<Boost, "label"> | undefined {
  const pattern = template.includes('"retrievers"') ? RETRIEVER_WEIGHTS : PIPELINE_WEIGHTS;
  const weights = Array.from(template.match(pattern) ?? [], Number);
  if (weights.length !== 2) return undefined;
  return {
    value: Number((weights[1] / (weights[0] + weights[1] || 1)).toFixed(6)),
    rewrite(weight) {
      const shares = sharesOf(weight).values();
      return template.replace(pattern, () => String(shares.next().value));
    },
  };
}
