// What Elasticsearch has and OpenSearch lacks. All that is heavy is a part.
import type { FieldTypes } from "../../../mapping/field-type";
import { optional, type ValueKind } from "../../../parameters";
import { definePart } from "../../../runtime";
import type { SearchBody, SearchExtras } from "../../../search";
import type { VectorKeys } from "../vectors/search-keys";

export { combinedFields } from "../../../queries/combined/combined-fields";

const fieldTree = definePart(/"fields"/, () => import("./field-tree"));

export const runtimeFields: FieldTypes["runtimeFields"] = definePart(
  /"runtime/,
  () => import("./runtime-fields"),
);

const vectorKeys = definePart(/"(knn|retriever)\\*"/, () => import("../vectors/search-keys"));

function vectorKey(key: "knn" | "retriever"): ValueKind<unknown> {
  return {
    get shape() {
      return vectorKeys()[key].shape;
    },
    read: (value, reading) => vectorKeys()[key].read(value, reading),
  };
}

export const SEARCH_EXTRAS: SearchExtras = {
  parameters: {
    knn: optional(
      vectorKey("knn"),
      "Finds the nearest vectors of all shards. Beside `query`, the scores add up.",
    ),
    retriever: optional(
      vectorKey("retriever"),
      "Finds and ranks the hits, in place of `query` and `sort`.",
    ),
  },
  amend: (body: SearchBody & VectorKeys, keys) =>
    body.knn || body.retriever ? vectorKeys().amend(body, keys) : body,
  fieldFetcher(shard, requests) {
    const tree = new (fieldTree().FieldTree)(shard, requests);
    return (hit) => tree.fetch(hit);
  },
};
