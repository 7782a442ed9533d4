// How each server spells a vector field, a search of it, and a blend with words.
import type { DialectName } from "@/engine/dialects/names";

export type Similarity = "l2" | "cosine" | "dot";

export interface Nearest {
  readonly field: string;
  /** Numbers, or what a template puts in their place. */
  readonly vector: unknown;
  readonly k: number;
}

export interface VectorSyntax {
  /** What an index with a vector field needs. */
  readonly settings: Readonly<Record<string, boolean>>;
  /** Not quantized, so that a real server gives the same scores. Frozen datasets are made of it. */
  mapping(dimensions: number, similarity: Similarity): object;
  /** Each of these is a search's body. */
  nearest(knn: Nearest): object;
  byRank(words: object, knn: Nearest): object;
  /** `weight` is the vector's share, from 0 to 1. */
  byScore(words: object, knn: Nearest, weight: number): object;
}

/** The words' share and the vector's, with no stray digits from the subtraction. */
export function sharesOf(weight: number): [words: number, vector: number] {
  return [Number((1 - weight).toFixed(6)), weight];
}

const knnOf = ({ field, vector, k }: Nearest): object => ({
  knn: { field, query_vector: vector, k },
});

const RETRIEVERS: VectorSyntax = {
  settings: {},
  mapping: (dims, similarity) => ({
    type: "dense_vector",
    dims,
    similarity: { l2: "l2_norm", cosine: "cosine", dot: "max_inner_product" }[similarity],
    index_options: { type: "hnsw" },
  }),
  nearest: knnOf,
  byRank: (query, knn) => ({
    retriever: {
      rrf: { retrievers: [{ standard: { query } }, knnOf(knn)], rank_window_size: knn.k },
    },
  }),
  byScore(query, knn, weight) {
    const retrievers = [{ standard: { query } }, knnOf(knn)].map((retriever, side) => ({
      retriever,
      weight: sharesOf(weight)[side],
    }));
    return { retriever: { linear: { retrievers, normalizer: "minmax", rank_window_size: knn.k } } };
  },
};

const knnQuery = ({ field, vector, k }: Nearest): object => ({ knn: { [field]: { vector, k } } });

const hybrid = (words: object, knn: Nearest, processor: object): object => ({
  query: { hybrid: { queries: [words, knnQuery(knn)], pagination_depth: knn.k } },
  search_pipeline: { phase_results_processors: [processor] },
});

const PIPELINES: VectorSyntax = {
  settings: { "index.knn": true },
  mapping: (dimension, similarity) => ({
    type: "knn_vector",
    dimension,
    method: {
      name: "hnsw",
      engine: "lucene",
      space_type: { l2: "l2", cosine: "cosinesimil", dot: "innerproduct" }[similarity],
    },
  }),
  nearest: (knn) => ({ query: knnQuery(knn) }),
  byRank: (words, knn) =>
    hybrid(words, knn, { "score-ranker-processor": { combination: { technique: "rrf" } } }),
  byScore: (words, knn, weight) =>
    hybrid(words, knn, {
      "normalization-processor": {
        normalization: { technique: "min_max" },
        combination: { technique: "arithmetic_mean", parameters: { weights: sharesOf(weight) } },
      },
    }),
};

export const VECTOR_SYNTAX: Readonly<Record<DialectName, VectorSyntax>> = {
  "elasticsearch-9": RETRIEVERS,
  "opensearch-3": PIPELINES,
  "opensearch-2": PIPELINES,
};
