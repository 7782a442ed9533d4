import { Fault } from "../../errors";
import { kinds, required } from "../../parameters";
import { descendantsOf } from "../../shards/nesting";
import {
  type AggregationContext,
  type AggregationDefinition,
  defineAggregation,
} from "../aggregation";
import { executionError } from "../aggregator-set";
import { singleBucket } from "./single-bucket";

/** Refuses a path that is an ordinary object. An unmapped one simply has no documents. */
export function checkNestedPath(path: string, context: AggregationContext): void {
  for (const shard of context.shards) {
    shard.guard(() => {
      if (shard.index.mapping.object(path)?.isNested !== false) return;
      throw executionError(`[${path}] is an object, but not a nested one`, context.placeOf("path"));
    });
  }
}

export const nested: AggregationDefinition = defineAggregation({
  name: "nested",
  help: "One bucket of the nested documents at a path, for aggregating their fields.",
  family: "bucket",
  errorType: Fault.malformed,
  parameters: { path: required(kinds.fieldName("nested"), "The nested object to step into.") },
  innerPath: ({ path }) => path,
  prepare({ path }, context) {
    checkNestedPath(path, context);
    return singleBucket(context, (selection) =>
      selection.map(({ shard, docs, scoreOf }) => ({
        shard,
        docs: descendantsOf(shard.store, docs, path),
        scoreOf: (doc) => scoreOf(shard.store.rootOf(doc)),
      })),
    );
  },
});
