// What Elasticsearch has and OpenSearch lacks. All that is heavy is a part.
import type { FieldTypes } from "../../../mapping/field-type";
import { definePart } from "../../../runtime";
import type { SearchExtras } from "../../../search";
import { checkBesideRetriever, RETRIEVER } from "./retriever";

export { combinedFields } from "./combined-fields";

const fieldTree = definePart(/"fields"/, () => import("./field-tree"));

export const runtimeFields: FieldTypes["runtimeFields"] = definePart(
  /"runtime/,
  () => import("./runtime-fields"),
);

export const SEARCH_EXTRAS: SearchExtras = {
  parameters: { retriever: RETRIEVER },
  amend(body, keys) {
    checkBesideRetriever(body, keys);
    return { ...body, ...body.retriever };
  },
  fieldFetcher(shard, requests) {
    const tree = new (fieldTree().FieldTree)(shard, requests);
    return (hit) => tree.fetch(hit);
  },
};
