import { type AggregationDefinition, defineAggregation } from "../../../aggregations/aggregation";
import { docsMatching } from "../../../aggregations/buckets/filter";
import { joinedAndSorted, valuesByShard } from "../../../aggregations/distributions/distribution";
import { figureAggregator } from "../../../aggregations/metrics/single-figure";
import { checkSource, formatParameter } from "../../../aggregations/source-parameters";
import { OPERAND, sumOf, valuesAt } from "../../../aggregations/statistics/operand";
import { NUMERIC_SOURCES, ValueSource } from "../../../aggregations/value-source";
import { illegalArgument } from "../../../errors";
import { numberFormat } from "../../../mapping/values/value-format";
import { kinds, optional, required } from "../../../parameters";
import { subQuery } from "../../../queries";
import { narrow, type Selection } from "../../../shards/matches";
import { upperTail } from "./student";

const populationKind = kinds.refine(
  kinds.objectOf({
    ...OPERAND,
    filter: optional(subQuery("filter"), "Which documents are in it."),
  }),
  (population) => {
    const settings = { ...population, value_type: undefined };
    checkSource(settings);
    return settings;
  },
);

const tailsKind = kinds.refine(kinds.integer, (tails, { place }) => {
  if (tails === 1 || tails === 2) return tails;
  throw illegalArgument(`[tails] must be 1 or 2, but is [${tails}]`, { place });
});

interface Sample {
  readonly count: number;
  readonly mean: number;
  readonly variance: number;
}

export const tTest: AggregationDefinition = defineAggregation({
  name: "t_test",
  help: "The p-value of Student's test of whether two populations have the same mean.",
  family: "metric",
  parameters: {
    a: required(populationKind, "The first population."),
    b: required(populationKind, "The second population."),
    type: optional(
      kinds.choice("paired", "homoscedastic", "heteroscedastic"),
      "Whether the values are in pairs, or else whether their variances are taken to be equal.",
      "heteroscedastic",
    ),
    tails: optional(tailsKind, "Whether the test has one tail or two.", 2),
    format: formatParameter,
  },
  prepare({ a, b, type, tails, format }, context) {
    const isFiltered = Boolean(a.filter ?? b.filter);
    if (type === "paired" && isFiltered) throw illegalArgument("A paired test takes no [filter]");
    if (!isFiltered && a.field !== undefined && a.field === b.field && !a.script && !b.script) {
      throw illegalArgument(`Both populations are all of [${a.field}]. Give them a [filter]`);
    }
    const sources = [a, b].map((each) => new ValueSource(each, context, NUMERIC_SOURCES));
    const filters = [a, b].map(({ filter }) => filter && docsMatching(filter, context));
    return figureAggregator(numberFormat(format), (selection) => {
      if (type === "paired") {
        const { count, mean, variance } = sampleOf(differences(sources, selection));
        return tails * upperTail(Math.abs(mean) / Math.sqrt(variance / count), count - 1);
      }
      const [first, second] = sources.map((source, at) => {
        const members = filters[at] ? narrow(selection, filters[at]) : selection;
        return sampleOf(joinedAndSorted(valuesByShard(source, members)));
      });
      const [variance, freedom] = (type === "homoscedastic" ? pooled : welch)(first, second);
      return tails * upperTail(Math.abs(first.mean - second.mean) / Math.sqrt(variance), freedom);
    });
  },
});

function sampleOf(values: Float64Array): Sample {
  const count = values.length;
  const mean = sumOf(values) / count;
  return { count, mean, variance: sumOf(values.map((each) => (each - mean) ** 2)) / (count - 1) };
}

/** Each gives the variance of the difference of the means, and its degrees of freedom. */
function pooled(a: Sample, b: Sample): [number, number] {
  const freedom = a.count + b.count - 2;
  const variance = ((a.count - 1) * a.variance + (b.count - 1) * b.variance) / freedom;
  return [variance * (1 / a.count + 1 / b.count), freedom];
}

function welch(a: Sample, b: Sample): [number, number] {
  const [left, right] = [a.variance / a.count, b.variance / b.count];
  const freedom = (left + right) ** 2 / (left ** 2 / (a.count - 1) + right ** 2 / (b.count - 1));
  return [left + right, freedom];
}

function differences(sources: readonly ValueSource[], selection: Selection): Float64Array {
  const found = selection.flatMap((matches) => {
    const numbers = sources.map((source) => source.numbers(matches));
    return Array.from(matches.docs).flatMap((_, row) => {
      const [a, b] = numbers.map((each) => valuesAt(each, row));
      if (a.length === 0 || b.length === 0) return [];
      if (a.length + b.length === 2) return [a[0] - b[0]];
      throw illegalArgument(
        "A paired test needs one value of each field. Combine them by a script",
      );
    });
  });
  return Float64Array.from(found);
}
