import { Fault, illegalArgument } from "../../errors";
import { isScalar, type JsonObject } from "../../json";
import { kinds, optional } from "../../parameters";
import { placing, reportingAs } from "../../queries/failures";
import { conventions } from "../../runtime";
import { least } from "../../shards/least";
import type { Matches } from "../../shards/matches";
import { compareKeys, filled, type Key, type KeyRows } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { MAX_BUCKETS, tooManyBuckets } from "../bucket-budget";
import { Groups } from "../groups";
import { Tuples } from "../tuples";
import { type KeyPart, type Source, sourcesKind } from "./sources";

/** The key of a document without a value. No field has it. */
const MISSING = NaN;

export const composite: AggregationDefinition = defineAggregation({
  name: "composite",
  help: "A bucket for every combination of several sources' values, a page at a time.",
  family: "bucket",
  parameters: {
    sources: optional(sourcesKind, "The parts of the key, each with a name. Buckets sort by them."),
    size: optional(kinds.integer, "How many buckets a page has.", 10),
    after: optional(kinds.object, "The `after_key` of the page before."),
  },
  check({ sources }) {
    if (!sources) throw illegalArgument("[composite] needs [sources]");
  },
  prepare({ sources = [], size, after }, context) {
    const { budget, children, placeOf } = context;
    const stranger = context.enclosing.find(
      (type) => !conventions().compositeParents.includes(type),
    );
    if (stranger) {
      throw illegalArgument(`A [composite] aggregation cannot be inside a [${stranger}]`, {
        hint: "Make the outer aggregation the first of its `sources`.",
      });
    }
    if (size < 1) throw illegalArgument(`[size] must be at least 1, but is [${size}]`);
    if (size > MAX_BUCKETS) throw tooManyBuckets(placeOf("size"));
    const parts = sources.map((source) => source.prepare(context));
    const start = after && placing(placeOf("after"), () => readAfter(after, sources, parts));
    const compare = (left: readonly Key[], right: readonly Key[]): number => {
      let order = 0;
      for (let at = 0; order === 0 && at < sources.length; at++) {
        const { sign, missingSide = 0 } = sources[at];
        const absence = Number(Number.isNaN(left[at])) - Number(Number.isNaN(right[at]));
        order = absence * missingSide || sign * compareKeys(left[at], right[at]);
      }
      return order;
    };
    const print = (tuple: readonly Key[]): Map<string, unknown> =>
      new Map(
        tuple.map((key, at) => [sources[at].name, Number.isNaN(key) ? null : parts[at].print(key)]),
      );

    return {
      answer(selection) {
        const tuples = new Tuples();
        const groups = new Groups(selection, (matches) =>
          tuples.rows(parts.map((part, at) => keysOf(part, sources[at], matches))),
        );
        const tupleOf = (group: number): Key[] => tuples.of(groups.key(group));
        const rest = groups.all().filter((group) => !start || compare(tupleOf(group), start) > 0);
        const page = least(rest, size, (left, right) => compare(tupleOf(left), tupleOf(right)));
        budget.spend(page.length, children.size, placeOf());
        const selectionAt = children.isEmpty ? () => [] : groups.split(page);
        return {
          after_key: page.length > 0 ? print(tupleOf(page.at(-1)!)) : undefined,
          buckets: Array.from(page, (group, at) =>
            children.answer(selectionAt(at), {
              key: print(tupleOf(group)),
              doc_count: groups.count(group),
            }),
          ),
        };
      },
    };
  },
});

function keysOf(part: KeyPart, { missingSide }: Source, matches: Matches): KeyRows {
  const keys = part.keys(matches);
  if (!missingSide) return keys;
  const { size } = keys;
  const { values: ids, ...rows } = filled(keys, keys.ids, Uint32Array, matches.docs.length, size);
  return { ...rows, ids, size: size + 1, key: (id) => (id === size ? MISSING : keys.key(id)) };
}

function readAfter(
  after: JsonObject,
  sources: readonly Source[],
  parts: readonly KeyPart[],
): Key[] {
  const hint = "Pass the `after_key` of the last answer as it is.";
  if (after.size !== sources.length) {
    const reason = `[after] has ${after.size} values, but there are ${sources.length} [sources]`;
    throw illegalArgument(reason, { hint });
  }
  return sources.map(({ name, missingSide }, at) => {
    const value = after.get(name);
    if (value === null && missingSide) return MISSING;
    if (value === undefined || !isScalar(value)) {
      throw illegalArgument(`[after] needs a value for [${name}]`, { hint });
    }
    const read = (): Key => parts[at].parse(value);
    return conventions().wrapsAfterFaults ? reportingAs(Fault.unreadable, undefined, read) : read();
  });
}
