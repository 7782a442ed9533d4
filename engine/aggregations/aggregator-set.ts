import { EngineError, Fault, type Place } from "../errors";
import { JsonObject } from "../json";
import { refusalOf, rulesFor } from "../parameters";
import { placing } from "../queries/failures";
import { checkInterrupt, conventions } from "../runtime";
import type { Selection } from "../shards/matches";
import type {
  Aggregation,
  AggregationAnswer,
  AggregationRun,
  Aggregator,
  Measure,
  Pipeline,
} from "./aggregation";
import { Bucket, bucketsOf, type ListedBucket, type Member, withBuckets } from "./bucket";
import { BucketBudget } from "./bucket-budget";
import { docCountOf } from "./doc-count";
import { isRewritten } from "./rewritten";

interface Prepared extends Member {
  readonly meta: JsonObject | undefined;
  readonly pipeline?: Pipeline;
  readonly children: AggregatorSet;
}

export function executionError(reason: string, place?: Place, hint?: string): EngineError {
  return new EngineError(500, Fault.aggregationFailed, reason, { place, hint });
}

export function aggregate(
  aggregations: readonly Aggregation[],
  run: Omit<AggregationRun, "budget">,
  selection: Selection,
  maxBuckets?: number,
): Map<string, unknown> {
  return new AggregatorSet(aggregations, { ...run, budget: new BucketBudget(maxBuckets) }).answer(
    selection,
  );
}

/** The aggregations at one level of a request, made ready. */
export class AggregatorSet {
  private readonly members: Map<string, Prepared> = new Map();
  private readonly pipelines: Prepared[] = [];
  /** Whether a real server would rebuild any of them: see `isRewritten`. */
  private isRebuilt: boolean = false;

  constructor(
    aggregations: readonly Aggregation[],
    run: AggregationRun,
    private readonly ancestors: readonly Aggregation[] = [],
  ) {
    const enclosing = ancestors.map(({ definition }) => definition.name);
    for (const aggregation of aggregations) {
      const { name, definition, settings, body } = aggregation;
      const type = definition.name;
      const inner = definition.innerPath
        ? { ...run, nestedPath: definition.innerPath(settings) }
        : run;
      const children = new AggregatorSet(aggregation.children, inner, [...ancestors, aggregation]);
      const placeOf = (key?: string): Place =>
        key !== undefined && body.has(key)
          ? { object: body, key, part: "value" }
          : { object: body };
      const context = { ...run, name, type, enclosing, ancestors, children, placeOf };
      const prepared = placing(placeOf(), () => definition.prepare(settings, context));
      const [aggregator, pipeline] = "answer" in prepared ? [prepared] : [undefined, prepared];
      const typeName = prepared.typeName ?? (pipeline ? "simple_value" : type);
      const key = run.hasTypedKeys ? `${typeName}#${name}` : name;
      const isRebuilt =
        children.isRebuilt ||
        Boolean(aggregator?.queries?.some((query) => isRewritten(query, run.shards[0])));
      this.isRebuilt ||= isRebuilt;
      const meta =
        aggregation.meta ??
        (isRebuilt && conventions().showsRebuiltMeta ? new JsonObject() : undefined);
      const member = { aggregation, meta, aggregator, pipeline, children, key };
      this.members.set(name, member);
      if (pipeline) this.pipelines.push(member);
    }
  }

  get size(): number {
    return this.members.size;
  }

  get aggregations(): Aggregation[] {
    return Array.from(this.members.values(), ({ aggregation }) => aggregation);
  }

  get isEmpty(): boolean {
    return this.members.size === 0;
  }

  /** A bucket: its own members, followed by each aggregation's answer under its name. */
  answer(selection: Selection, own: Record<string, unknown> = {}): Map<string, unknown> {
    checkInterrupt();
    const bucket = new Bucket(selection, this.members, this.ancestors.at(-1)?.definition.name);
    for (const key in own) bucket.set(key, own[key]);
    for (const member of this.members.values()) {
      const answer = member.aggregator?.answer(selection, own);
      if (answer)
        bucket.set(
          member.key,
          withMeta(member.children.piped(answer, member.aggregator), member.meta),
        );
    }
    return this.ancestors.length === 0 ? (this.piped(bucket) as Bucket) : bucket;
  }

  /** The enclosing aggregation's answer, after this level's pipelines have worked on it. */
  private piped(answer: AggregationAnswer, parent: Partial<Aggregator> = {}): AggregationAnswer {
    if (this.pipelines.length === 0) return answer;
    const listed = bucketsOf(answer);
    let buckets = listed ?? [{ label: "", bucket: answer }];
    for (const member of this.pipelines) {
      checkInterrupt();
      try {
        if (!listed && !member.pipeline!.summarize) throw needsBuckets(member.aggregation);
        buckets = runPipeline(member, buckets, parent);
      } catch (error) {
        throw error instanceof EngineError ? reduceFailure(error, member.aggregation) : error;
      }
    }
    return listed ? withBuckets(answer, buckets) : answer;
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
      (rest.length === 0 && /^(.+?)(?:\[(.+)\]|\.([^.]+))$/.exec(step)) || [];
    const member = this.members.get(name);
    if (!member?.aggregator) return undefined;
    const metric: string | undefined = bracketed ?? dotted;
    const { select, measure } = member.aggregator;
    if (!select) return rest.length === 0 ? measure?.(metric) : undefined;
    const isCount = metric === undefined || metric === "doc_count";
    const inner = rest.length > 0 ? member.children.follow(rest) : isCount ? docCountOf : undefined;
    return inner && ((selection) => inner(select(selection)));
  }
}

function withMeta(answer: AggregationAnswer, meta: JsonObject | undefined): AggregationAnswer {
  if (!meta) return answer;
  const copy = answer instanceof Bucket ? new Bucket(answer.selection, answer.members) : new Map();
  copy.set("meta", meta);
  for (const [key, value] of answer instanceof Map ? answer : Object.entries(answer)) {
    copy.set(key, value);
  }
  return copy;
}

function runPipeline(
  { pipeline, key, meta }: Prepared,
  buckets: ListedBucket[],
  parent: Partial<Aggregator>,
): ListedBucket[] {
  const { arrange, compute, summarize } = pipeline!;
  if (arrange) return arrange(buckets);
  const answers =
    compute?.(buckets, parent) ?? buckets.map(({ bucket }) => summarize!(bucket as Bucket));
  answers.forEach((answer, at) => {
    if (answer) (buckets[at].bucket as Bucket).set(key, withMeta(answer, meta));
  });
  return buckets;
}

function needsBuckets({ name, definition }: Aggregation): EngineError {
  const reason = `[${name}] is a [${definition.name}], so it must be inside an aggregation with several buckets`;
  return new EngineError(500, Fault.badCast, reason, {
    hint: "A `filters` aggregation with one filter can stand in for `filter`.",
  });
}

/** Pipelines run once the shards have answered, so no shard is named as the cause. */
function reduceFailure(error: EngineError, { body }: Aggregation): EngineError {
  const cause = error.at({ object: body });
  if (cause.status > 500) return cause;
  const { place, hint } = cause.details;
  return new EngineError(cause.status, Fault.searchFailed, cause.message, { cause, place, hint });
}
