import { EngineError, Fault, type Place } from "../errors";
import { JsonObject } from "../json";
import { refusalOf, rulesFor } from "../parameters";
import { placing } from "../queries/failures";
import { checkInterrupt, conventions } from "../runtime";
import { type Selection, sizeOf } from "../shards/matches";
import type { Aggregation, AggregationRun, Aggregator, Measure } from "./aggregation";
import { isRewritten } from "./rewritten";

interface Member {
  readonly meta: JsonObject | undefined;
  readonly aggregator: Aggregator;
  readonly children: AggregatorSet;
  readonly key: string;
}

export function executionError(reason: string, place?: Place, hint?: string): EngineError {
  return new EngineError(500, Fault.aggregationFailed, reason, { place, hint });
}

/** The aggregations at one level of a request, made ready. */
export class AggregatorSet {
  private readonly members: Map<string, Member> = new Map();
  /** Whether a real server would rebuild any of them: see `isRewritten`. */
  private isRebuilt: boolean = false;

  constructor(
    aggregations: readonly Aggregation[],
    run: AggregationRun,
    enclosing: readonly string[] = [],
  ) {
    for (const aggregation of aggregations) {
      const { name, definition, settings, body } = aggregation;
      const type = definition.name;
      const inner = definition.innerPath
        ? { ...run, nestedPath: definition.innerPath(settings) }
        : run;
      const children = new AggregatorSet(aggregation.children, inner, [...enclosing, type]);
      const placeOf = (key?: string): Place =>
        key !== undefined && body.has(key)
          ? { object: body, key, part: "value" }
          : { object: body };
      const context = { ...run, name, type, enclosing, children, placeOf };
      const aggregator = placing(placeOf(), () => definition.prepare(settings, context));
      const key = run.hasTypedKeys ? `${aggregator.typeName ?? type}#${name}` : name;
      const isRebuilt =
        children.isRebuilt ||
        Boolean(aggregator.queries?.some((query) => isRewritten(query, run.shards[0])));
      this.isRebuilt ||= isRebuilt;
      const meta =
        aggregation.meta ??
        (isRebuilt && conventions().showsRebuiltMeta ? new JsonObject() : undefined);
      this.members.set(name, { meta, aggregator, children, key });
    }
  }

  get size(): number {
    return this.members.size;
  }

  get isEmpty(): boolean {
    return this.members.size === 0;
  }

  /** A bucket: its own members, followed by each aggregation's answer under its name. */
  answer(selection: Selection, own: Record<string, unknown> = {}): Map<string, unknown> {
    checkInterrupt();
    const answers = new Map(Object.entries(own));
    for (const { meta, aggregator, key } of this.members.values()) {
      const answer = aggregator.answer(selection);
      const members = answer instanceof Map ? answer : Object.entries(answer);
      answers.set(key, meta ? new Map([["meta", meta], ...members]) : answer);
    }
    return answers;
  }

  /** The number at a path such as `sold>prices.avg`, for ordering the enclosing buckets. */
  measure(path: string, place: Place): Measure {
    const measure = this.follow(path.split(">").map((step) => step.trim()));
    if (measure) return measure;
    throw new EngineError(500, Fault.badOrderPath, `Buckets cannot be ordered by [${path}]`, {
      place,
      hint:
        refusalOf(rulesFor("value:order"), path, "order") ??
        "Order by `_count`, `_key` or a metric among the sub-aggregations, as in `prices.avg`.",
    });
  }

  private follow([step, ...rest]: readonly string[]): Measure | undefined {
    const [, name = step, bracketed, dotted] =
      (rest.length === 0 && /^(.+)(?:\[(.+)\]|\.([^.]+))$/.exec(step)) || [];
    const member = this.members.get(name);
    if (!member) return undefined;
    const metric: string | undefined = bracketed ?? dotted;
    const { select, measure } = member.aggregator;
    if (!select) return rest.length === 0 ? measure?.(metric) : undefined;
    const isCount = metric === undefined || metric === "doc_count";
    const inner = rest.length > 0 ? member.children.follow(rest) : isCount ? sizeOf : undefined;
    return inner && ((selection) => inner(select(selection)));
  }
}
