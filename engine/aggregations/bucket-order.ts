import { parsingError } from "../errors";
import {
  isRefused,
  kinds,
  optional,
  type Parameter,
  type ValueKind,
  warnIfDeprecated,
} from "../parameters";
import { checkInterrupt, conventions } from "../runtime";
import { type Comparator, least } from "../shards/least";
import type { AggregationContext, Measure } from "./aggregation";
import type { Groups } from "./groups";

export interface OrderRule {
  /** `_count`, `_key` or the path to a sub-aggregation. */
  readonly by: string;
  readonly sign: 1 | -1;
}

const KEY_NAMES = new Set(["_key", "_term", "_time"]);

const ruleKind: ValueKind<OrderRule> = kinds.refine(kinds.object, (object) => {
  // Of several keys in one object, the real server keeps the last.
  const [by, direction] = [...object].at(-1) ?? [];
  const spelling = typeof direction === "string" ? direction.toLowerCase() : undefined;
  if (by !== undefined && (spelling === "asc" || spelling === "desc")) {
    warnIfDeprecated("value:order", by);
    const isKey = KEY_NAMES.has(by) && !isRefused("value:order", by);
    return { by: isKey ? "_key" : by, sign: spelling === "asc" ? 1 : -1 };
  }
  throw parsingError("An [order] names what to order by, and [asc] or [desc]", {
    place: { object },
    hint: 'For example: {"_count": "desc"}.',
  });
});

export function orderParameter(fallback: OrderRule): Parameter<OrderRule[]> {
  const help = "Orders the buckets by `_count`, `_key` or a sub-aggregation. Ties go by key.";
  return optional(kinds.oneOrMany(ruleKind), help, [fallback]);
}

/** Picks the first buckets by an aggregation's `order`, and answers them. */
export class BucketOrder {
  private readonly rules: readonly (OrderRule & { readonly measure?: Measure })[];

  constructor(
    rules: readonly OrderRule[],
    private readonly context: AggregationContext,
  ) {
    const place = context.placeOf("order");
    this.rules = [...rules, { by: "_key", sign: 1 } as const].map((rule) =>
      rule.by === "_key" || rule.by === "_count"
        ? rule
        : { ...rule, measure: context.children.measure(rule.by, place) },
    );
  }

  /** The first `size` of `candidates`, paid for from the bucket budget. */
  first(groups: Groups, candidates: Uint32Array, size: number, byKey?: Comparator): Uint32Array {
    const { budget, children, placeOf } = this.context;
    budget.spend(Math.min(size, candidates.length), children.size, placeOf());
    return this.rank(groups, candidates, size, byKey);
  }

  /** The first `size` of `candidates`, which must be in rising order. */
  rank(
    groups: Groups,
    candidates: Uint32Array,
    size: number,
    byKey: Comparator = groups.keyOrder(),
  ): Uint32Array {
    const comparators = this.rules.map(({ by, sign, measure }): Comparator => {
      if (measure) return byMeasure(groups, candidates, measure, sign);
      if (by === "_key") return (left, right) => sign * byKey(left, right);
      return (left, right) => sign * (groups.count(left) - groups.count(right));
    });
    return least(candidates, size, (left, right) => {
      let order = 0;
      for (let at = 0; order === 0 && at < comparators.length; at++) {
        order = comparators[at](left, right);
      }
      return order;
    });
  }

  /** A bucket for each of `chosen`: what `describe` gives, and the sub-aggregations. */
  answer(
    groups: Groups,
    chosen: Uint32Array,
    describe: (group: number) => Record<string, unknown>,
  ): unknown[] {
    const { children } = this.context;
    if (children.isEmpty) return Array.from(chosen, describe);
    const selectionAt = groups.split(chosen);
    return Array.from(chosen, (group, at) => children.answer(selectionAt(at), describe(group)));
  }
}

function byMeasure(
  groups: Groups,
  candidates: Uint32Array,
  measure: Measure,
  sign: number,
): Comparator {
  const selectionAt = groups.split(candidates);
  const measures = new Float64Array((candidates.at(-1) ?? 0) + 1);
  candidates.forEach((group, at) => {
    checkInterrupt();
    measures[group] = sign * measure(selectionAt(at));
  });
  const emptySign = conventions().ranksNoValueHighest ? sign : 1;
  return (left, right) => {
    const [first, second] = [measures[left], measures[right]];
    if (Number.isNaN(first) || Number.isNaN(second)) {
      return emptySign * (Number(Number.isNaN(first)) - Number(Number.isNaN(second)));
    }
    return first < second ? -1 : Number(first > second);
  };
}
