import { illegalArgument } from "../../errors";
import { kinds, optional, required } from "../../parameters";
import type { Matches } from "../../shards/matches";
import { compareKeys, type Key, type KeyRows, sequence } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import {
  checkSource,
  formatParameter,
  sourceParameters,
  zoneParameter,
} from "../source-parameters";
import { TERM_SOURCES, ValueSource } from "../value-source";
import { termChoice, termTest } from "./term-filter";
import { TOP_TERMS_PARAMETERS, topTerms } from "./top-terms";

/** In one shard. Fields with many values each multiply into far more than there are documents. */
export const MAX_TERM_COMBINATIONS = 5_000_000;

/** Key rows whose ids stand for a key from each of several sources. */
interface TupleRows extends Omit<KeyRows, "key"> {
  tuple(id: number): Key[];
}

const sourceKind = kinds.objectOf({
  ...sourceParameters(),
  format: formatParameter,
  time_zone: zoneParameter,
  exclude: optional(termChoice, "Leaves out these values: a pattern or a list."),
});

const sourceList = kinds.refine(kinds.listOf(sourceKind), (sources) => {
  if (sources.length < 2) throw illegalArgument("[multi_terms] needs at least two [terms]");
  sources.forEach(checkSource);
  return sources;
});

export const multiTerms: AggregationDefinition = defineAggregation({
  name: "multi_terms",
  help: "A bucket for each of the most frequent combinations of several fields' values.",
  family: "bucket",
  parameters: {
    terms: required(sourceList, "The fields or scripts to combine, two or more."),
    ...TOP_TERMS_PARAMETERS,
  },
  prepare(values, context) {
    const sources = values.terms.map((each) => new ValueSource(each, context, TERM_SOURCES));
    const exclusions = values.terms.map(({ exclude }, at) =>
      exclude === undefined ? undefined : termTest(exclude, sources[at], context),
    );
    // A tuple's key is its index here, so that equal tuples from different shards meet.
    const tuples: Key[][] = [];
    const indexOfTuple = new Map<string, number>();
    const keyOf = (tuple: Key[]): number => {
      const spelling = JSON.stringify(tuple.map(String));
      if (!indexOfTuple.has(spelling)) indexOfTuple.set(spelling, tuples.push(tuple) - 1);
      return indexOfTuple.get(spelling)!;
    };
    const tupleOf = (key: Key): Key[] => tuples[key as number];

    return topTerms(values, context, {
      keys(matches: Matches) {
        const [first, ...rest] = sources.map((source) => source.keys(matches));
        const all = rest.reduce<TupleRows>(combine, { ...first, tuple: (id) => [first.key(id)] });
        const known: number[] = [];
        return { ...all, key: (id) => (known[id] ??= keyOf(all.tuple(id))) };
      },
      accepts: exclusions.some(Boolean)
        ? (key) => !tupleOf(key).some((part, at) => exclusions[at]?.(part))
        : undefined,
      compare: (left, right) =>
        tupleOf(left).reduce<number>(
          (order, key, at) => order || compareKeys(key, tupleOf(right)[at]),
          0,
        ),
      describe: (key) => ({
        key: sources.map(({ format, isFloating }, at) => format.json(tupleOf(key)[at], isFloating)),
        key_as_string: sources
          .map(({ format, isFloating }, at) => format.text(tupleOf(key)[at], isFloating))
          .join("|"),
      }),
    });
  },
});

/** Each document's every pair of a tuple on the left and a key on the right. */
function combine(left: TupleRows, right: KeyRows): TupleRows {
  const rows = sequence(Math.min(left.rows.length, right.rows.length));
  const lengthIn = ({ rows, offsets }: TupleRows | KeyRows, row: number): number =>
    offsets[rows[row] + 1] - offsets[rows[row]];
  const total = rows.reduce((sum, row) => sum + lengthIn(left, row) * lengthIn(right, row), 0);
  if (total > MAX_TERM_COMBINATIONS) {
    throw illegalArgument(
      `[multi_terms] met more than the limit of ${MAX_TERM_COMBINATIONS} combinations`,
    );
  }
  const ids = new Uint32Array(total);
  const offsets = new Uint32Array(rows.length + 1);
  const idOfPair = new Map<number, number>();
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    const [leftRow, rightRow] = [left.rows[row], right.rows[row]];
    for (let first = left.offsets[leftRow]; first < left.offsets[leftRow + 1]; first++) {
      for (let second = right.offsets[rightRow]; second < right.offsets[rightRow + 1]; second++) {
        const pair = left.ids[first] * right.size + right.ids[second];
        let id = idOfPair.get(pair);
        if (id === undefined) idOfPair.set(pair, (id = idOfPair.size));
        ids[count++] = id;
      }
    }
    offsets[row + 1] = count;
  }
  const pairs = [...idOfPair.keys()];
  const tuple = (id: number): Key[] => [
    ...left.tuple(Math.floor(pairs[id] / right.size)),
    right.key(pairs[id] % right.size),
  ];
  return { rows, offsets, ids, size: pairs.length, tuple };
}
