import { EngineError, Fault, illegalArgument, unsupported } from "../../errors";
import { kinds, optional } from "../../parameters";
import type { Key } from "../../shards/rows";
import type { SearchShard } from "../../shards/search-shard";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkTermChoices, termFilter } from "../buckets/term-filter";
import { describeTerm } from "../buckets/terms";
import { Groups } from "../groups";
import { formatParameter, sourceParameters } from "../source-parameters";
import { TERM_SOURCES, ValueSource } from "../value-source";
import { significance, SIGNIFICANCE_PARAMETERS } from "./significance";

const { field, missing, value_type } = sourceParameters();

export const significantTerms: AggregationDefinition = defineAggregation({
  name: "significant_terms",
  help: "A bucket for each value that is more common among the matches than in the whole index.",
  family: "bucket",
  parameters: {
    field,
    missing,
    value_type,
    format: formatParameter,
    ...SIGNIFICANCE_PARAMETERS,
    execution_hint: optional(
      kinds.choice("map", "global_ordinals"),
      "How a real server counts. It can change only the order of ties.",
    ),
  },
  check(values) {
    if (values.field === undefined) throw illegalArgument("[significant_terms] needs a [field]");
    checkTermChoices(values);
  },
  prepare(values, context) {
    const source = new ValueSource({ ...values, script: undefined }, context, TERM_SOURCES);
    if (source.isFloating) {
      const reason = "[significant_terms] cannot use values with fractions";
      throw new EngineError(500, Fault.unsuitableOperation, reason);
    }
    if (source.missing !== undefined) {
      throw unsupported(
        "[missing] in [significant_terms], on which a real server fails",
        undefined,
        "Leave out `missing`.",
      );
    }
    if (!source.field) return { typeName: "sigsterms", answer: () => ({ buckets: [] }) };
    const countsIn = (shard: SearchShard, docs = shard.store.liveDocs()): Map<Key, number> => {
      const groups = new Groups([{ shard, docs, scoreOf: () => 0 }], (all) => source.keys(all));
      return new Map(Array.from(groups.all(), (each) => [groups.key(each), groups.count(each)]));
    };
    const isSorted = !source.isNumeric && values.execution_hint !== "map";
    const aggregator = significance(values, context, {
      keys: (matches) => source.keys(matches),
      everyKey: isSorted ? (shard) => countsIn(shard).keys() : undefined,
      counter(shard, docs) {
        const counts = countsIn(shard, docs);
        return (key) => counts.get(key) ?? 0;
      },
      describe: (key) => describeTerm(key, source),
      accepts: termFilter(values, source, context),
      isSorted,
    });
    return { ...aggregator, typeName: source.isNumeric ? "siglterms" : "sigsterms" };
  },
});
