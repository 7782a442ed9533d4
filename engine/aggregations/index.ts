// All that a search knows of aggregations. Their code is loaded when a request first has some.
import { kinds, type Registry, type ValueKind } from "../parameters";
import { definePart } from "../runtime";
import type { Selection } from "../shards/matches";
import type { Aggregation, AggregationDefinition, AggregationRun } from "./aggregation";

export type { Aggregation, AggregationDefinition };

/** The keys under which a request can have aggregations. */
export const AGGREGATION_CUES = "aggs aggregations facets";

const framework = definePart(
  new RegExp(`"(?:${AGGREGATION_CUES.replaceAll(" ", "|")})\\\\*"`),
  () => Promise.all([import("./parse"), import("./aggregator-set")]),
);

/** Aggregations by name. Read it inside `withSyntax`, since some of them hold queries. */
export function aggregationsKind(
  registry: Registry<AggregationDefinition>,
): ValueKind<Aggregation[]> {
  return {
    shape: { kind: "aggregations" },
    read: (value, reading) =>
      framework()[0].parseAggregations(kinds.object.read(value, reading), registry),
  };
}

/** The `aggregations` member of a search's answer. */
export function aggregate(
  aggregations: readonly Aggregation[],
  run: Omit<AggregationRun, "budget">,
  selection: Selection,
  maxBuckets?: number,
): Map<string, unknown> {
  return framework()[1].aggregate(aggregations, run, selection, maxBuckets);
}
