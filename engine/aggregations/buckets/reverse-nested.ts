import { Fault, illegalArgument } from "../../errors";
import { kinds, optional } from "../../parameters";
import { narrow } from "../../shards/matches";
import { ancestorsOf } from "../../shards/nesting";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkNestedPath } from "./nested";
import { singleBucket } from "./single-bucket";

export const reverseNested: AggregationDefinition = defineAggregation({
  name: "reverse_nested",
  help: "One bucket of the parents of nested documents, inside a `nested` aggregation.",
  family: "bucket",
  errorType: Fault.malformed,
  parameters: {
    path: optional(kinds.fieldName("nested"), "The nested object to step out to; else the root."),
  },
  innerPath: ({ path }) => path,
  prepare({ path }, context) {
    if (!context.enclosing.includes("nested")) {
      throw illegalArgument(`[${context.name}] must be inside a [nested] aggregation`);
    }
    if (path !== undefined) checkNestedPath(path, context);
    return singleBucket(context, (selection) =>
      narrow(selection, ({ shard, docs }) => ancestorsOf(shard.store, docs, path)),
    );
  },
});
