import { badRequest, didYouMean, Fault } from "../../errors";
import { jsonDouble } from "../../json";
import { inHashMapOrder, javaHash } from "../../json/java-hash";
import { kinds, optional, type Parameter, type Values } from "../../parameters";
import { type Query, subQuery } from "../../queries";
import { reportingAs } from "../../queries/failures";
import { checkInterrupt, conventions } from "../../runtime";
import type { Matches, Selection } from "../../shards/matches";
import { compareKeys, type Key, type KeyRows } from "../../shards/rows";
import type { SearchShard } from "../../shards/search-shard";
import type { AggregationContext, AggregationDefinition, Aggregator } from "../aggregation";
import { TERM_CHOICES } from "../buckets/term-filter";
import { Groups } from "../groups";
import { chosenHeuristic, HEURISTICS } from "./heuristics";
import { bestByScore } from "./score-queue";

type SignificanceParameters = typeof HEURISTICS &
  typeof TERM_CHOICES & {
    readonly [Name in "size" | "min_doc_count" | "shard_min_doc_count"]: Parameter<number>;
  } & {
    readonly shard_size: Parameter<number | undefined>;
    readonly background_filter: Parameter<Query | undefined>;
  };

const count = kinds.atLeast(0, kinds.integer);
const positive = kinds.atLeast(1, kinds.integer);

export const SIGNIFICANCE_PARAMETERS: SignificanceParameters = {
  size: optional(positive, "How many buckets to return.", 10),
  shard_size: optional(positive, "How many terms each shard puts forward."),
  min_doc_count: optional(count, "Leaves out terms that fewer of the documents have.", 3),
  shard_min_doc_count: optional(count, "The same, within each shard.", 0),
  background_filter: optional(
    subQuery("filter"),
    "Compares with its matches, not the whole index.",
  ),
  ...TERM_CHOICES,
  ...HEURISTICS,
};

/** A real server takes any key that it does not know for the name of a heuristic. */
export function withNamedHeuristics(definition: AggregationDefinition): AggregationDefinition {
  const { shape, read } = definition.body;
  const known = shape.kind === "object" ? Object.keys(shape.parameters) : [];
  const checked: typeof read = (value, reading) => {
    const object = kinds.object.read(value, reading);
    const key = [...object.keys()].find((each) => !known.includes(each));
    if (key === undefined)
      return reportingAs(Fault.badMember, reading.place, () =>
        read(value, { ...reading, errorType: Fault.badMember }),
      );
    throw badRequest(
      Fault.unknownName,
      `[${definition.name}] has no parameter or heuristic [${key}]`,
      {
        place: { object, key },
        hint: didYouMean(key, known),
      },
    );
  };
  return { ...definition, errorType: Fault.unknownName, body: { shape, read: checked } };
}

/** What sets one kind of significance aggregation apart. */
export interface Candidates {
  keys(matches: Matches): KeyRows;
  /** Counts the documents that the index finds by a term, among `docs` or else among all. */
  counter(shard: SearchShard, docs: Uint32Array | undefined): (key: Key) => number;
  /** The terms that `min_doc_count: 0` adds, if any. */
  readonly everyKey?: (shard: SearchShard) => Iterable<Key>;
  describe(key: Key): Record<string, unknown>;
  readonly accepts?: (key: Key) => boolean;
  /** Whether a shard weighs its terms in their own order, or as it meets them. */
  readonly isSorted: boolean;
}

interface Term {
  readonly key: Key;
  count: number;
  backgroundCount: number;
  score: number;
}

/** Each shard puts forward its best terms, and only their counts there are added up. */
export function significance(
  values: Values<SignificanceParameters>,
  context: AggregationContext,
  candidates: Candidates,
): Aggregator {
  const { background_filter: filter, size: wanted } = values;
  const heuristic = chosenHeuristic(values, context);
  const shardSize = Math.max(wanted, values.shard_size ?? 2 * Math.floor(wanted * 1.5 + 10));
  const backgrounds = new Map(
    context.shards.map((shard) =>
      shard.guard(() => {
        const docs = filter && shard.filter(filter, shard.newContext()).matches().toArray();
        const { store } = shard;
        const size = (
          docs ?? (conventions().countsNestedBackground ? store.liveDocs() : store.liveRoots())
        ).length;
        return [shard, { size, countOf: candidates.counter(shard, docs) }] as const;
      }),
    ),
  );

  const putForward = (matches: Matches, keys: KeyRows): Term[] => {
    const { size: backgroundSize, countOf } = backgrounds.get(matches.shard)!;
    const size = matches.docs.length;
    const counts = Array.from(countsOf(keys), ([id, count]) => ({ key: keys.key(id), count }));
    if (values.min_doc_count === 0 && candidates.everyKey) {
      const met = new Set(counts.map(({ key }) => key));
      for (const key of candidates.everyKey(matches.shard))
        if (!met.has(key)) counts.push({ key, count: 0 });
    }
    const terms = counts
      .filter(
        ({ key, count }) =>
          count >= values.shard_min_doc_count && (candidates.accepts?.(key) ?? true),
      )
      .map(({ key, count }) => {
        checkInterrupt();
        const backgroundCount = countOf(key);
        const score = heuristic({ count, size, backgroundCount, backgroundSize });
        return { key, count, backgroundCount, score };
      });
    if (candidates.isSorted) terms.sort((left, right) => compareKeys(left.key, right.key));
    return bestByScore(terms, shardSize);
  };

  return {
    queries: filter && [filter],
    answer(selection) {
      const keysOf = new Map(selection.map((matches) => [matches, candidates.keys(matches)]));
      const terms = new Map<string, Term>();
      let [size, backgroundSize] = [0, 0];
      for (const [matches, keys] of keysOf) {
        size += matches.docs.length;
        backgroundSize += backgrounds.get(matches.shard)!.size;
        for (const term of matches.shard.guard(() => putForward(matches, keys))) {
          const { key, key_as_string: text = key } = candidates.describe(term.key);
          const known = terms.get(String(text));
          if (!known) terms.set(String(text), term);
          else {
            known.count += term.count;
            known.backgroundCount += term.backgroundCount;
          }
        }
      }
      const scored = inMergeOrder(terms)
        .map((term) => ({ ...term, score: heuristic({ ...term, size, backgroundSize }) }))
        .filter(({ score, count }) => score > 0 && count >= values.min_doc_count);
      const best = bestByScore(scored, wanted);
      context.budget.spend(best.length, context.children.size, context.placeOf());
      const selectionOf = context.children.isEmpty ? () => [] : splitter(keysOf, best);
      const buckets = best.map(({ key, count, score, backgroundCount }, at) =>
        context.children.answer(selectionOf(at), {
          ...candidates.describe(key),
          doc_count: count,
          score: jsonDouble(score),
          bg_count: backgroundCount,
        }),
      );
      return { doc_count: size, bg_count: backgroundSize, buckets };
    },
  };
}

/** The order in which a real server meets the merged terms, which decides their ties. */
function inMergeOrder(terms: ReadonlyMap<string, Term>): Term[] {
  const hashOf = (text: string): number => {
    const { key } = terms.get(text)!;
    if (typeof key === "string" || !Number.isInteger(Number(key))) return javaHash(text);
    const bits = BigInt(key);
    return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
  };
  const texts = [...terms.keys()];
  const ordered = conventions().mergesTermsByValue
    ? inHashMapOrder(texts, 2, hashOf)
    : inHashMapOrder(texts);
  return ordered.map((text) => terms.get(text)!);
}

/** By id, in the order in which they are met. */
function countsOf({ rows, offsets, ids }: KeyRows): Map<number, number> {
  const counts = new Map<number, number>();
  for (const row of rows) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      counts.set(ids[at], (counts.get(ids[at]) ?? 0) + 1);
    }
  }
  return counts;
}

function splitter(
  keysOf: ReadonlyMap<Matches, KeyRows>,
  terms: readonly Term[],
): (index: number) => Selection {
  const groups = new Groups([...keysOf.keys()], (matches) => keysOf.get(matches)!);
  groups.add(terms.map(({ key }) => key));
  const groupOf = new Map(Array.from(groups.all(), (group) => [groups.key(group), group]));
  return groups.split(Uint32Array.from(terms, ({ key }) => groupOf.get(key)!));
}
