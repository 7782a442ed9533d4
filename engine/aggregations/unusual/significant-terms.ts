import { illegalArgument } from "../../errors";
import { kinds, optional } from "../../parameters";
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
    const settings = { ...values, script: undefined };
    const source = new ValueSource(settings, context, TERM_SOURCES);
    const written = new ValueSource({ ...settings, missing: undefined }, context, TERM_SOURCES);
    if (source.isFloating) {
      throw illegalArgument("[significant_terms] cannot use values with fractions");
    }
    if (!source.field && source.missing === undefined) {
      return { typeName: "sigsterms", answer: () => ({ buckets: [] }) };
    }
    const aggregator = significance(values, context, {
      keys: (matches) => source.keys(matches),
      counter(shard, docs = shard.store.liveDocs()) {
        const groups = new Groups([{ shard, docs, scoreOf: () => 0 }], (all) => written.keys(all));
        const counts = new Map(Array.from(groups.all(), (g) => [groups.key(g), groups.count(g)]));
        return (key) => counts.get(key) ?? 0;
      },
      describe: (key) => describeTerm(key, source),
      accepts: termFilter(values, source, context),
      isSorted: !source.isNumeric && values.execution_hint !== "map",
    });
    return { ...aggregator, typeName: source.isNumeric ? "siglterms" : "sigsterms" };
  },
});
