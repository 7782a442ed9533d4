import { Fault, parsingError } from "../../errors";
import { jsonDouble } from "../../json";
import { inHashMapOrder } from "../../json/java-hash";
import { kinds, optional } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import { isNumeric, valueField } from "../../shards/doc-values";
import type { Selection } from "../../shards/matches";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { NUMERIC_TYPES } from "../source-parameters";
import { NUMERIC_SOURCES, ValueSource } from "../value-source";
import { misuse, sumOf, valuesAt } from "./operand";

/** Each takes a document's values in rising order. */
const MODES: Readonly<Record<string, (values: Float64Array) => number>> = {
  avg: (values) => sumOf(values) / values.length,
  min: (values) => values[0],
  max: (values) => values[values.length - 1],
  sum: sumOf,
  median: (values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2,
};

export const matrixStats: AggregationDefinition = defineAggregation({
  name: "matrix_stats",
  help: "The moments of several fields, and the covariance and correlation of each pair.",
  family: "metric",
  errorType: Fault.malformed,
  parameters: {
    fields: optional(kinds.listOf(kinds.fieldName(...NUMERIC_TYPES)), "The fields to compare.", []),
    missing: optional(kinds.object, "By field, the value for documents that have none."),
    mode: optional(kinds.choice(...Object.keys(MODES)), "Which of several values counts.", "avg"),
  },
  prepare({ fields, missing, mode }, context) {
    const mapped = fields.filter((name) =>
      context.shards.some(({ index }) => {
        const field = valueField(index, name);
        if (field && !isNumeric(field)) throw misuse(`[${name}] does not hold numbers`);
        return field ?? missing?.has(name);
      }),
    );
    const names = inHashMapOrder([...new Set(mapped)]);
    const sources = names.map((field) => {
      const filler = missing?.get(field) ?? undefined;
      if (typeof filler === "object" && !("text" in filler)) {
        throw parsingError(`The [missing] value of [${field}] must be a number`);
      }
      const settings = { field, missing: filler, script: undefined, value_type: undefined };
      return new ValueSource(settings, context, NUMERIC_SOURCES);
    });
    return {
      answer(selection) {
        const columns = columnsOf(sources, selection, MODES[mode]);
        const count = columns[0]?.length ?? 0;
        return { doc_count: count, fields: count > 0 ? describe(names, columns) : undefined };
      },
    };
  },
});

/** For each source, its value in each document that has them all. */
function columnsOf(
  sources: readonly ValueSource[],
  selection: Selection,
  pick: (values: Float64Array) => number,
): number[][] {
  const columns = sources.map((): number[] => []);
  for (const matches of selection) {
    const numbers = sources.map((source) => source.numbers(matches));
    for (let row = 0; row < matches.docs.length; row++) {
      const own = numbers.map((each) => valuesAt(each, row));
      if (own.every(({ length }) => length > 0)) own.forEach((v, at) => columns[at].push(pick(v)));
    }
  }
  return columns;
}

function describe(names: readonly string[], columns: readonly number[][]): unknown[] {
  const count = columns[0].length;
  const means = columns.map((values) => sumOf(values) / count);
  const deviations = columns.map((values, at) => values.map((value) => value - means[at]));
  const moment = (at: number, power: number): number =>
    sumOf(deviations[at].map((deviation) => deviation ** power));
  const variances = names.map((_, at) => moment(at, 2) / (count - 1));
  const byName = (values: readonly number[]): Map<string, unknown> =>
    new Map(names.map((name, at) => [name, jsonDouble(values[at])]));
  return names.map((name, at) => {
    checkInterrupt();
    const squares = moment(at, 2);
    const covariances = deviations.map(
      (other) => sumOf(other.map((each, row) => each * deviations[at][row])) / (count - 1),
    );
    const correlations = covariances.map((covariance, other) =>
      other === at ? 1 : covariance / (Math.sqrt(variances[at]) * Math.sqrt(variances[other])),
    );
    return {
      name,
      count,
      mean: jsonDouble(means[at]),
      variance: jsonDouble(variances[at]),
      skewness: jsonDouble((Math.sqrt(count) * moment(at, 3)) / squares ** 1.5),
      kurtosis: jsonDouble((count * moment(at, 4)) / squares ** 2),
      covariance: byName(covariances),
      correlation: byName(correlations),
    };
  });
}
