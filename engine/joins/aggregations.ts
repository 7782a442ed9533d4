import { type AggregationDefinition, defineAggregation } from "../aggregations/aggregation";
import { singleBucket } from "../aggregations/buckets/single-bucket";
import { Fault } from "../errors";
import { kinds, required } from "../parameters";
import { NO_DOCS } from "../queries/primitives/term-set";
import { joinFieldOf, relationAbove } from "./join-field";
import { type JoinStep, relativesOf, reversed, stepUp } from "./relatives";

/** `turn` is given the step from the children to their parent. */
function joining(
  name: string,
  help: string,
  turn: (up: JoinStep) => JoinStep,
): AggregationDefinition {
  return defineAggregation({
    name,
    help,
    family: "bucket",
    errorType: Fault.malformed,
    parameters: { type: required(kinds.string, "The children's name in the `join` field.") },
    prepare: ({ type }, context) =>
      singleBucket(context, (selection) =>
        selection.map(({ shard, docs }) => {
          const join = joinFieldOf(shard.index.mapping);
          const relation = relationAbove(join, type);
          const step = join && relation && turn(stepUp(join, relation, [type]));
          const found = step ? relativesOf(shard.store, step, docs) : NO_DOCS;
          return { shard, docs: found, scoreOf: () => 1 };
        }),
      ),
  });
}

export const children: AggregationDefinition = joining(
  "children",
  "One bucket of the child documents of the parents at hand.",
  reversed,
);

export const parent: AggregationDefinition = joining(
  "parent",
  "One bucket of the parent documents of the children at hand.",
  (up) => up,
);
