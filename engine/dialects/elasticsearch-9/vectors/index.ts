import type { FieldType } from "../../../mapping/field-type";
import type { QueryDefinition } from "../../../queries";
import { denseVector } from "./dense-vector";
import { knnQuery } from "./knn-query";
import { sparseVector, sparseVectorQuery } from "./sparse-vector";

export const FIELD_TYPES: Record<string, FieldType> = {
  dense_vector: denseVector,
  sparse_vector: sparseVector,
};

export const QUERIES: Record<string, QueryDefinition> = {
  knn: knnQuery,
  sparse_vector: sparseVectorQuery,
};
