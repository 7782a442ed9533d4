import { docsWhere } from "../../shards/doc-lists";
import { narrow } from "../../shards/matches";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkSource, formatParameter, sourceParameters } from "../source-parameters";
import { sourcesByShard } from "../value-source";
import { singleBucket } from "./single-bucket";

export const missing: AggregationDefinition = defineAggregation({
  name: "missing",
  help: "One bucket, of the documents that have no value in a field.",
  family: "bucket",
  parameters: { ...sourceParameters(), format: formatParameter },
  check: checkSource,
  prepare(values, context) {
    const sourceOf = sourcesByShard(values, context);
    return singleBucket(context, (selection) =>
      narrow(selection, (matches) => {
        const { rows, offsets } = sourceOf(matches).extents(matches);
        const isEmpty = (at: number): boolean =>
          at >= rows.length || offsets[rows[at]] === offsets[rows[at] + 1];
        return docsWhere(matches.docs, isEmpty);
      }),
    );
  },
});
