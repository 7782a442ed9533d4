import { type AggregationDefinition, defineAggregation } from "../../../aggregations/aggregation";
import { sourceParameters } from "../../../aggregations/source-parameters";
import { sumOf, valuesAt } from "../../../aggregations/statistics/operand";
import { TERM_SOURCES, ValueSource } from "../../../aggregations/value-source";
import { illegalArgument } from "../../../errors";
import { compareHits, type Hit, Ranking } from "../../../hits/ranking";
import { sortKind } from "../../../hits/sort/parse-sort";
import { jsonDouble } from "../../../json";
import { kinds, optional, required } from "../../../parameters";
import { valueField } from "../../../shards/doc-values";
import type { Matches, Selection } from "../../../shards/matches";
import type { Key } from "../../../shards/rows";

/** The default of `index.top_metrics_max_size`. */
const MAX_SIZE = 10;

const metricKind = kinds.objectOf({
  field: required(kinds.fieldName(), "The field whose value is given."),
  missing: sourceParameters().missing,
});

export const topMetrics: AggregationDefinition = defineAggregation({
  name: "top_metrics",
  help: "Some fields of the documents that a sort puts first.",
  family: "metric",
  parameters: {
    metrics: required(kinds.oneOrMany(metricKind), "The fields to give."),
    sort: required(sortKind, "One sort, by a number, a date, a distance or `_score`."),
    size: optional(kinds.atLeast(1, kinds.integer), "How many documents to give.", 1),
  },
  check({ sort }) {
    if (sort.length !== 1) throw illegalArgument("[top_metrics] takes exactly one [sort]");
  },
  prepare({ metrics, sort, size }, context) {
    if (size > MAX_SIZE) {
      throw illegalArgument(`The [size] of [top_metrics] must be at most ${MAX_SIZE}`);
    }
    const [rule] = sort;
    const sorts = new Map(context.shards.map((s) => [s, s.guard(() => rule.bind(s, false))]));
    const sourceOf = (metric: { field: string }): ValueSource =>
      new ValueSource(
        { missing: undefined, ...metric, script: undefined, value_type: undefined },
        context,
        TERM_SOURCES,
      );
    const sources = new Map(metrics.map((metric) => [metric.field, sourceOf(metric)]));
    const isByField = context.shards.some(({ index }) => valueField(index, rule.by));
    const sorted = isByField ? sourceOf({ field: rule.by }) : undefined;
    if (sorted && !sorted.isNumeric) {
      throw illegalArgument(`[top_metrics] sorts only by numbers, and [${rule.by}] holds text`);
    }

    const lead = (matches: Matches): Hit[] => {
      const ranking = new Ranking(matches, sort, [sorts.get(matches.shard)!]);
      return Array.from(ranking.first(size), (row) => ranking.hit(row, false));
    };
    const top = (selection: Selection): Hit[] =>
      selection
        .flatMap((matches) =>
          matches.docs.length > 0 ? matches.shard.guard(() => lead(matches)) : [],
        )
        .sort((left, right) => compareHits(sort, left, right))
        .slice(0, size);
    const sortValue = ({ shard, values: [value] }: Hit): unknown => {
      if (value === null) return null;
      if (sorted && !sorted.format.isRaw) return sorted.format.json(value, false);
      return !sorted || sorted.isFloating
        ? jsonDouble(Number(value))
        : sorts.get(shard)!.json(value);
    };
    return {
      answer: (selection) => ({
        top: top(selection).map((hit) => {
          const values = Array.from(sources, ([name, source]) => {
            const value = valueIn(source, hit);
            return [
              name,
              value === null ? null : source.format.json(value, source.isFloating),
            ] as const;
          });
          return { sort: [sortValue(hit)], metrics: new Map(values) };
        }),
      }),
      measure(metric = sources.size === 1 ? metrics[0].field : "") {
        const source = sources.get(metric);
        if (!source?.isNumeric || size > 1) return undefined;
        return (selection) =>
          top(selection).map((hit) => Number(valueIn(source, hit) ?? NaN))[0] ?? NaN;
      },
    };
  },
});

/** Of several numbers their mean, and of several strings the first. */
function valueIn(source: ValueSource, { shard, doc }: Hit): Key | null {
  const matches = { shard, docs: Uint32Array.of(doc), scoreOf: () => 0 };
  const { rows, offsets, ids, key } = source.keys(matches);
  if (rows.length === 0 || offsets[rows[0]] === offsets[rows[0] + 1]) return null;
  const keys = Array.from(ids.subarray(offsets[rows[0]], offsets[rows[0] + 1]), (id) => key(id));
  if (keys.length === 1 || !source.isNumeric) return keys.sort()[0];
  const numbers = valuesAt(source.numbers(matches), 0);
  const mean = sumOf(numbers) / numbers.length;
  return source.isFloating ? mean : Math.round(mean);
}
