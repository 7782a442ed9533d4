import { Fault, illegalArgument, unsupported } from "../../errors";
import { kinds, optional } from "../../parameters";
import { least } from "../../shards/least";
import { type Matches, narrow } from "../../shards/matches";
import { compareKeys, type Key, sequence } from "../../shards/rows";
import {
  type AggregationContext,
  type AggregationDefinition,
  type Aggregator,
  defineAggregation,
} from "../aggregation";
import { misuse } from "../statistics/operand";
import { singleBucket } from "../buckets/single-bucket";
import { checkSource, sourceParameters } from "../source-parameters";
import { TERM_SOURCES, ValueSource } from "../value-source";

const SIZE_HELP = "How many documents each shard gives to the sample.";
const count = kinds.atLeast(0, kinds.integer);

/** The rows of the `size` best matches, the best first. */
function bestRows({ docs, scoreOf }: Matches, size: number): Uint32Array {
  const scores = Float32Array.from(docs, (doc) => scoreOf(doc));
  return least(sequence(docs.length), size, (a, b) => scores[b] - scores[a] || a - b);
}

function docsAt(rows: Uint32Array, { docs }: Matches): Uint32Array {
  return rows.map((row) => docs[row]).sort();
}

function sampleBucket(
  context: AggregationContext,
  sample: (matches: Matches) => Uint32Array,
): Aggregator {
  if (context.children.isEmpty) throw misuse(`[${context.name}] needs aggregations inside it`);
  return {
    ...singleBucket(context, (selection) => narrow(selection, sample)),
    typeName: "sampler",
  };
}

export const sampler: AggregationDefinition = defineAggregation({
  name: "sampler",
  help: "One bucket, of the best scoring documents of each shard.",
  family: "bucket",
  errorType: Fault.malformed,
  parameters: { shard_size: optional(kinds.integer, SIZE_HELP, 100) },
  prepare({ shard_size: size }, context) {
    if (size < 1) throw illegalArgument(`[shard_size] must be above 0, but is [${size}]`);
    return sampleBucket(context, (matches) => docsAt(bestRows(matches, size), matches));
  },
});

export const diversifiedSampler: AggregationDefinition = defineAggregation({
  name: "diversified_sampler",
  help: "A sample of the best scoring documents, of which only a few may share a value.",
  family: "bucket",
  parameters: {
    ...sourceParameters(),
    shard_size: optional(count, SIZE_HELP, 100),
    max_docs_per_value: optional(count, "How many documents may share a value.", 1),
    execution_hint: optional(kinds.string, "`global_ordinals`, `map` or `bytes_hash`."),
  },
  check: checkSource,
  prepare(values, context) {
    const { shard_size: size, max_docs_per_value: most, execution_hint: hint } = values;
    const source = new ValueSource(values, context, TERM_SOURCES);
    if (hint && !source.isNumeric && !["global_ordinals", "map", "bytes_hash"].includes(hint)) {
      throw illegalArgument(`[execution_hint] cannot be [${hint}]`, {
        hint: "It is `global_ordinals`, `map` or `bytes_hash`.",
      });
    }
    const method = hint ?? (values.script ? "map" : "global_ordinals");
    if (source.missing !== undefined && !source.isNumeric && method === "global_ordinals") {
      throw unsupported(
        "[missing] in [diversified_sampler] without an [execution_hint] of [map], as a real server fails on it",
        context.placeOf("missing"),
        'Add `"execution_hint": "map"`.',
      );
    }
    const isUnmapped = !source.field && !values.script && source.missing === undefined;
    if (isUnmapped) return { typeName: "sampler", answer: () => ({ doc_count: 0 }) };
    const sample = (matches: Matches): Uint32Array => {
      const keys = keysOf(source, matches, method);
      const taken = new Map<Key | undefined, number>();
      const rows = bestRows(matches, matches.docs.length).filter((row) => {
        taken.set(keys[row], (taken.get(keys[row]) ?? 0) + 1);
        return taken.get(keys[row])! <= most;
      });
      return docsAt(rows.subarray(0, size), matches);
    };
    return sampleBucket(context, sample);
  },
});

/** A real server numbers the values, and takes a document with none to have the one numbered 0. */
function keysOf(source: ValueSource, matches: Matches, hint: string): (Key | undefined)[] {
  const { rows, offsets, ids, key } = source.keys(matches);
  const keys = Array.from(matches.docs, (_, row) => {
    const length = row < rows.length ? offsets[rows[row] + 1] - offsets[rows[row]] : 0;
    if (length > 1) throw illegalArgument("A sample is diversified by a field with one value");
    const own = length === 0 ? undefined : key(ids[offsets[rows[row]]]);
    return typeof own === "number" ? Math.trunc(own) : own;
  });
  if (hint === "bytes_hash" && !source.isNumeric) return keys;
  if (!keys.includes(undefined)) return keys;
  const zeroth = source.isNumeric
    ? 0
    : hint === "map"
      ? keys.find((each) => each !== undefined)
      : leastKey(source, matches);
  return keys.map((each) => each ?? zeroth);
}

function leastKey(source: ValueSource, matches: Matches): Key | undefined {
  const { size, key } = source.keys({ ...matches, docs: matches.shard.store.liveDocs() });
  let first: Key | undefined;
  for (let id = 0; id < size; id++) {
    if (first === undefined || compareKeys(key(id), first) < 0) first = key(id);
  }
  return first;
}
