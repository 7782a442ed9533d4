import { type AggregationDefinition, defineAggregation } from "../../../aggregations/aggregation";
import { Groups } from "../../../aggregations/groups";
import { checkSource, sourceParameters, STRINGS } from "../../../aggregations/source-parameters";
import { ValueSource } from "../../../aggregations/value-source";
import { jsonDouble } from "../../../json";
import { kinds, optional } from "../../../parameters";
import type { Selection } from "../../../shards/matches";

const METRICS = ["count", "min_length", "max_length", "avg_length", "entropy"] as const;

type Stats = Record<(typeof METRICS)[number], number> & { readonly shares: [string, number][] };

export const stringStats: AggregationDefinition = defineAggregation({
  name: "string_stats",
  help: "The lengths of a field's strings, and the entropy of their characters.",
  family: "metric",
  parameters: {
    ...sourceParameters("keyword"),
    show_distribution: optional(kinds.boolean, "Adds the share of each character.", false),
  },
  check: checkSource,
  prepare(values, context) {
    const source = new ValueSource(values, context, { accepted: ["strings"], assumed: STRINGS });
    return {
      answer(selection) {
        const { count, min_length, max_length, avg_length, entropy, shares } = statsOf(
          source,
          selection,
        );
        const distribution = new Map(shares.map(([letter, share]) => [letter, jsonDouble(share)]));
        return {
          count,
          min_length: count > 0 ? min_length : null,
          max_length: count > 0 ? max_length : null,
          avg_length: count > 0 ? jsonDouble(avg_length) : null,
          entropy: jsonDouble(entropy),
          distribution: values.show_distribution ? (count > 0 ? distribution : null) : undefined,
        };
      },
      measure(metric) {
        const name = METRICS.find((each) => each === metric);
        return name && ((selection) => statsOf(source, selection)[name]);
      },
    };
  },
});

/** Empty strings do not count. */
function statsOf(source: ValueSource, selection: Selection): Stats {
  const groups = new Groups(selection, (matches) => source.keys(matches));
  const letters = new Map<string, number>();
  let [count, length, shortest, longest] = [0, 0, Infinity, 0];
  for (const group of groups.all()) {
    const [text, times] = [String(groups.key(group)), groups.count(group)];
    if (text === "") continue;
    count += times;
    length += times * text.length;
    [shortest, longest] = [Math.min(shortest, text.length), Math.max(longest, text.length)];
    for (const letter of text.split("")) letters.set(letter, (letters.get(letter) ?? 0) + times);
  }
  const shares = Array.from(letters, ([letter, times]): [string, number] => [
    letter,
    times / length,
  ]);
  shares.sort((left, right) => right[1] - left[1]);
  const entropy = shares.reduce((sum, [, share]) => sum - share * Math.log2(share), 0);
  return {
    count,
    min_length: shortest,
    max_length: longest,
    avg_length: length / count,
    entropy,
    shares,
  };
}
