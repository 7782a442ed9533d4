import { EngineError } from "../../../errors";
import { type Json, parseJson, printJson } from "../../../json";
import type { Field } from "../../../mapping/field";
import { parseQuery, type Query, type QueryContext } from "../../../queries";
import type { Primitive, Weight } from "../../../queries/primitives";
import { requiredOf } from "../../../queries/values/minimum-should-match";
import type { SearchShard } from "../../../search";

/** Runs `work`, and returns a refusal rather than throwing it. */
export function attempt<T>(work: () => T): T | EngineError {
  try {
    return work();
  } catch (error) {
    if (error instanceof EngineError) return error;
    throw error;
  }
}

/** One clause of a query, run by itself on one shard. */
export class Clause {
  /** The first refusal that it met. A clause that is refused matches nothing. */
  error: EngineError | undefined;
  private bound: { primitive?: Primitive; weight?: Weight } | undefined;
  private inner: readonly Clause[] | undefined;

  constructor(
    readonly query: Query,
    readonly shard: SearchShard,
    readonly context: QueryContext = shard.newContext(),
    readonly role?: string,
    readonly parent?: Clause,
  ) {}

  get children(): readonly Clause[] {
    const { query, shard, context } = this;
    return (this.inner ??= query.children.map(
      (child) => new Clause(child.query, shard, query.childContext(context), child.role, this),
    ));
  }

  get field(): Field | undefined {
    const { field } = this.query;
    return field === undefined ? undefined : this.context.index.mapping.field(field);
  }

  get primitive(): Primitive | undefined {
    return this.bind().primitive;
  }

  /** How many of a `bool`'s `should` clauses must match. */
  get requiredShoulds(): number {
    const count = (...roles: string[]): number =>
      this.query.children.filter(({ role }) => roles.includes(role)).length;
    if (this.query.type !== "bool" || this.query.children.length === 0) return 0;
    const spec = this.query.values.minimum_should_match as string | undefined;
    const least = count("should") > 0 && count("must", "filter") === 0 ? 1 : 0;
    return Math.max(least, spec === undefined ? 0 : requiredOf(count("should"), spec));
  }

  /** Whether it is a `knn` query, or stands for `knn` in the body or as a retriever. */
  get isVectorSearch(): boolean {
    return this.query.type === "knn";
  }

  /** False of one that stands for a part of a search that no query can spell, such as `rrf`. */
  get isQuery(): boolean {
    return this.query.json.start >= 0 || this.instead(this.query.json) !== undefined;
  }

  /** True of a clause that can change a score, and never whether its parent matches. */
  get onlyScores(): boolean {
    const { role, parent } = this;
    if (role === "should") return parent?.requiredShoulds === 0;
    return role === "negative" || (role === "filter" && parent?.query.type === "function_score");
  }

  matches(doc: number): boolean {
    return this.guard(() => this.bind().weight?.isMatch(doc)) ?? false;
  }

  /** Runs `work` on its weight, unless it is refused. */
  run<T>(work: (weight: Weight) => T): T | undefined {
    const { weight } = this.bind();
    return weight && this.guard(() => work(weight));
  }

  /** Another query in the same place, given as JSON text or as data; `undefined` if it is invalid. */
  instead(query: string | object): Clause | undefined {
    const parsed = attempt(() => {
      const json: Json = parseJson(typeof query === "string" ? query : printJson(query));
      return parseQuery(json, this.shard.environment.syntax);
    });
    return parsed instanceof EngineError ? undefined : new Clause(parsed, this.shard, this.context);
  }

  private bind(): { primitive?: Primitive; weight?: Weight } {
    return (this.bound ??=
      this.guard(() => {
        const primitive = this.query.bind(this.context);
        return { primitive, weight: this.shard.weigh(primitive) };
      }) ?? {});
  }

  private guard<T>(work: () => T): T | undefined {
    const result = attempt(work);
    if (!(result instanceof EngineError)) return result;
    this.error ??= result;
    return undefined;
  }
}
