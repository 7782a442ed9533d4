const VECTOR =
  'Compute vectors yourself, map them as `dense_vector`, and send one: {"knn": {"field": "embedding", "query_vector": [0.12, -0.4, 0.91], "k": 10}}.';

const WEIGHTS =
  'Compute token weights yourself, map them as `sparse_vector`, and send some: {"sparse_vector": {"field": "tokens", "query_vector": {"tent": 1.2, "camp": 0.4}}}.';

export const INSTEAD_OF_MODELS: Readonly<Record<string, string>> = {
  ...{ semantic: VECTOR, semantic_text: VECTOR, query_vector_builder: VECTOR, inference: VECTOR },
  ...{ text_expansion: WEIGHTS, inference_id: WEIGHTS, query: WEIGHTS },
  text_similarity_reranker:
    "Score the best hits again by a vector that you send, in a `rescorer` retriever.",
};
