import { illegalArgument } from "../../errors";
import { narrowed } from "../../mapping/values/value-format";
import { kinds, optional } from "../../parameters";
import { conventions } from "../../runtime";
import type { Matches } from "../../shards/matches";
import type { Key, KeyRows } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { Groups } from "../groups";
import { checkSource, sourceParameters } from "../source-parameters";
import { sourcesByShard } from "../value-source";
import { countingAggregator } from "./single-figure";

export const cardinality: AggregationDefinition = defineAggregation({
  name: "cardinality",
  help: "How many distinct values a field has. A real server estimates this; here it is exact.",
  family: "metric",
  parameters: {
    ...sourceParameters(),
    precision_threshold: optional(
      kinds.atLeast(0, kinds.integer),
      "The count up to which a real server is close to exact.",
    ),
    execution_hint: optional(kinds.string, "How a real server counts, such as `direct`."),
  },
  check: checkSource,
  prepare(values, context) {
    const { cardinalityHints: known } = conventions();
    const hint = values.execution_hint?.toLowerCase();
    if (known && hint !== undefined && !known.includes(hint)) {
      throw illegalArgument(
        `[execution_hint] must be one of [${known.join(", ")}], but is [${hint}]`,
        { place: context.placeOf("execution_hint") },
      );
    }
    const sourceOf = sourcesByShard(values, context);
    const keysOf = (matches: Matches): KeyRows => {
      const source = sourceOf(matches);
      const keys = source.keys(matches);
      if (!source.isFloating) return keys;
      return { ...keys, key: (id) => bitsOf(Number(keys.key(id))) };
    };
    return {
      ...countingAggregator((selection) => new Groups(selection, keysOf).all().length),
      distinct(selection) {
        const groups = new Groups(selection, keysOf);
        return Array.from(groups.all(), (group) => groups.key(group));
      },
    };
  },
});

/** The real server counts a double by its bits, so 3.0 in one index is not 3 in another. */
function bitsOf(value: number): Key {
  return narrowed(new BigInt64Array(Float64Array.of(value).buffer)[0]);
}
