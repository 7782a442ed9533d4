import { Fault, illegalArgument } from "../../errors";
import { kinds, optional, type ValueKind } from "../../parameters";
import { type Query, subQuery } from "../../queries";
import { difference } from "../../shards/doc-lists";
import { narrow, type Selection } from "../../shards/matches";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { docCountOf } from "../doc-count";
import { docsMatching } from "./filter";

interface FilterList {
  readonly queries: readonly Query[];
  /** Absent if the filters were given as a list. */
  readonly names?: readonly string[];
}

const query = subQuery("filter");

const filterList: ValueKind<FilterList> = {
  shape: { kind: "any" },
  read(value, reading) {
    if (Array.isArray(value)) return { queries: kinds.listOf(query).read(value, reading) };
    const object = kinds.object.read(value, reading);
    const names = [...object.keys()].sort();
    const queries = names.map((key) =>
      query.read(object.get(key)!, { ...reading, key, place: { object, key } }),
    );
    return { names, queries };
  },
};

export const filters: AggregationDefinition = defineAggregation({
  name: "filters",
  help: "A bucket for each of several queries.",
  family: "bucket",
  errorType: Fault.malformed,
  parameters: {
    filters: optional(filterList, "Queries by name, or a list of them.", { queries: [] }),
    other_bucket: optional(kinds.boolean, "Adds a bucket of the documents that match none."),
    keyed: optional(
      kinds.boolean,
      "With false, named buckets are listed, each with its `key`.",
      true,
    ),
    other_bucket_key: optional(kinds.string, "The name of that bucket, `_other_` by default."),
  },
  check({ filters: { queries } }) {
    if (queries.length === 0) throw illegalArgument("[filters] needs at least one query");
  },
  prepare({ filters: { names, queries }, other_bucket, other_bucket_key, keyed }, context) {
    const passing = queries.map((each) => docsMatching(each, context));
    const hasOther = other_bucket ?? other_bucket_key !== undefined;
    const keys = names && [...names, other_bucket_key ?? "_other_"];
    const bucketOf = (inside: Selection, at: number): unknown =>
      context.children.answer(inside, {
        ...(keys && !keyed && { key: keys[at] }),
        doc_count: docCountOf(inside),
      });
    return {
      queries,
      answer(selection) {
        context.budget.spend(
          queries.length + Number(hasOther),
          context.children.size,
          context.placeOf(),
        );
        const buckets: unknown[] = [];
        let rest = selection;
        for (const docsOf of passing) {
          const inside = narrow(selection, docsOf);
          buckets.push(bucketOf(inside, buckets.length));
          if (hasOther) rest = without(rest, inside);
        }
        if (hasOther) buckets.push(bucketOf(rest, buckets.length));
        return {
          buckets:
            keys && keyed ? new Map(buckets.map((bucket, at) => [keys[at], bucket])) : buckets,
        };
      },
    };
  },
});

/** Both selections list the same shards, in the same order. */
function without(all: Selection, taken: Selection): Selection {
  return all.map((matches, at) => ({ ...matches, docs: difference(matches.docs, taken[at].docs) }));
}
