const VECTOR =
  'Compute vectors yourself, map them as `knn_vector`, and send one: {"knn": {"embedding": {"vector": [0.12, -0.4, 0.91], "k": 10}}}.';

const WEIGHTS =
  "Compute token weights yourself, map them as `rank_features`, and send a `rank_feature` clause for each token.";

export const INSTEAD_OF_MODELS: Readonly<Record<string, string>> = {
  ...{ neural: VECTOR, semantic: VECTOR, agentic: VECTOR },
  ...{ text_embedding: VECTOR, text_image_embedding: VECTOR },
  ...{ neural_sparse: WEIGHTS, sparse_encoding: WEIGHTS },
  model_id: "Give `dimension` and `space_type` instead of a trained model.",
  ml_opensearch: "Score the documents yourself, store the scores, and rerank `by_field`.",
};
