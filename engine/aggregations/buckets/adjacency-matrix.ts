import { EngineError, Fault, illegalArgument } from "../../errors";
import { kinds, optional, type ValueKind } from "../../parameters";
import { type Query, subQuery } from "../../queries";
import { checkInterrupt } from "../../runtime";
import { narrow, type Selection } from "../../shards/matches";
import { compareKeys } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { docCountOf } from "../doc-count";
import { docsMatching } from "./filter";

/** The real server's `index.max_adjacency_matrix_filters`. */
export const MAX_ADJACENCY_FILTERS = 100;

const query = subQuery("filter");

const namedFilters: ValueKind<(readonly [string, Query])[]> = {
  shape: { kind: "named", item: query.shape },
  read(value, reading) {
    const object = kinds.object.read(value, reading);
    return [...object.keys()]
      .sort()
      .map((key) => [
        key,
        query.read(object.get(key)!, { ...reading, key, place: { object, key } }),
      ]);
  },
};

export const adjacencyMatrix: AggregationDefinition = defineAggregation({
  name: "adjacency_matrix",
  help: "A bucket for each of several queries, and for each pair of them that share documents.",
  family: "bucket",
  parameters: {
    filters: optional(namedFilters, "Queries by name.", []),
    separator: optional(kinds.string, "What joins the two names of a pair.", "&"),
    show_only_intersecting: optional(kinds.boolean, "Gives the pairs alone.", false),
  },
  check({ filters }) {
    if (filters.length === 0)
      throw new EngineError(500, Fault.badState, "[adjacency_matrix] needs [filters]");
  },
  prepare({ filters, separator, show_only_intersecting: isPairsOnly }, context) {
    if (filters.length > MAX_ADJACENCY_FILTERS) {
      throw illegalArgument(
        `[filters] has more than the limit of ${MAX_ADJACENCY_FILTERS} queries`,
      );
    }
    const passing = filters.map(([, each]) => docsMatching(each, context));
    return {
      queries: filters.map(([, each]) => each),
      answer(selection) {
        const cells: [string, Selection][] = [];
        const keep = (key: string, inside: Selection): void => {
          if (docCountOf(inside) > 0) cells.push([key, inside]);
        };
        filters.forEach(([name], row) => {
          checkInterrupt();
          const inside = narrow(selection, passing[row]);
          if (!isPairsOnly) keep(name, inside);
          for (let column = row + 1; column < filters.length; column++) {
            keep(name + separator + filters[column][0], narrow(inside, passing[column]));
          }
        });
        context.budget.spend(cells.length, context.children.size, context.placeOf());
        return {
          buckets: cells
            .sort(([left], [right]) => compareKeys(left, right))
            .map(([key, inside]) =>
              context.children.answer(inside, { key, doc_count: docCountOf(inside) }),
            ),
        };
      },
    };
  },
});
