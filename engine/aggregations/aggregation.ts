import type { Place } from "../errors";
import type { JsonObject } from "../json";
import { kinds, type ParameterTable, type ValueKind, type Values } from "../parameters";
import type { Query } from "../queries";
import type { AnswerStyle } from "../hits/listing";
import type { Selection } from "../shards/matches";
import type { Key } from "../shards/rows";
import type { SearchShard } from "../shards/search-shard";
import type { Bucket, ListedBucket } from "./bucket";
import type { BucketBudget } from "./bucket-budget";
import type { AggregatorSet } from "./aggregator-set";

/** An aggregation type. `Settings` is what its body is read into. */
export interface AggregationDefinition<Settings = unknown> {
  readonly name: string;
  /** One line, shown on hover and on the page of supported features. */
  readonly help: string;
  /** Only bucket aggregations can hold others. */
  readonly family: "bucket" | "metric" | "pipeline";
  /** Reads the object under the type's name. Its shape serves completion. */
  readonly body: ValueKind<Settings>;
  /** The error type for a badly shaped body. Default: `Fault.badMember`. */
  readonly errorType?: string;
  /** The error type for a required parameter that is left out, if it is another. */
  readonly missingType?: string;
  /** Refuses settings that do not go together, before any index is looked at. */
  check?(settings: Settings): void;
  /** Refuses a place where it cannot stand. A pipeline gives the aggregations that it reads. */
  place?(settings: Settings, placement: Placement): readonly Aggregation[] | void;
  /** For a type that steps to another level: the `nestedPath` of the aggregations inside it. */
  innerPath?(settings: Settings): string | undefined;
  /** Resolves fields, scripts and queries, so that it fails even if no document matches. */
  prepare(settings: Settings, context: AggregationContext): Aggregator | Pipeline;
}

export interface Placement {
  readonly aggregation: Aggregation;
  readonly parent: Aggregation | undefined;
  readonly siblings: readonly Aggregation[];
}

/** One aggregation as it was written. */
export interface Aggregation {
  readonly name: string;
  readonly definition: AggregationDefinition;
  readonly settings: unknown;
  readonly body: JsonObject;
  readonly meta: JsonObject | undefined;
  readonly children: readonly Aggregation[];
}

/** What all the aggregations of one search share. */
export interface AggregationRun extends AnswerStyle {
  readonly shards: readonly SearchShard[];
  readonly now: number;
  readonly budget: BucketBudget;
  /** The nested object whose documents are being aggregated. Absent for root documents. */
  readonly nestedPath?: string;
}

export interface AggregationContext extends AggregationRun {
  readonly name: string;
  readonly type: string;
  /** The types of the aggregations that enclose this one. */
  readonly enclosing: readonly string[];
  /** Those aggregations themselves, the outermost first. */
  readonly ancestors: readonly Aggregation[];
  readonly children: AggregatorSet;
  placeOf(parameter?: string): Place;
}

/** Members for `printJson`. A map where the keys come from users. */
export type AggregationAnswer = Record<string, unknown> | Map<string, unknown>;

/** An aggregation made ready for one search. It is asked once for each bucket that encloses it. */
export interface Aggregator {
  /** Its prefix under `typed_keys`, if that is not its type. */
  readonly typeName?: string;
  /** The queries that it runs. */
  readonly queries?: readonly Query[];
  /** `enclosing` holds the own members of the bucket that it is in, such as `key`. */
  answer(selection: Selection, enclosing?: Readonly<Record<string, unknown>>): AggregationAnswer;
  /**
   * The number by which enclosing buckets are ordered; `undefined` if it has none by that name.
   * Pipelines ask too, for what the answer does not hold.
   */
  measure?(metric: string | undefined, isForPipeline?: boolean): Measure | undefined;
  /** For a histogram: the own members of an empty bucket after the one with this key. */
  following?(key: number): Record<string, unknown>;
  /** For an aggregation that counts distinct values: those values. */
  distinct?(selection: Selection): Key[];
  /** For an aggregation with a single bucket: the documents in it. */
  select?(selection: Selection): Selection;
}

/** An aggregation that works on the answers of others, in one of three ways. */
export interface Pipeline {
  /** Its prefix under `typed_keys`. Default: `simple_value`. */
  readonly typeName?: string;
  /** Its answer in one bucket, or at the top, from what else is there. */
  summarize?(bucket: Bucket): AggregationAnswer;
  /** Its answer, if any, in each of the enclosing aggregation's buckets. It may append buckets. */
  compute?(buckets: ListedBucket[], parent: Partial<Aggregator>): (AggregationAnswer | undefined)[];
  /** The enclosing aggregation's buckets that stay, in their new order. */
  arrange?(buckets: readonly ListedBucket[]): ListedBucket[];
}

export type Measure = (selection: Selection) => number;

/** An aggregation type whose body is read by a table of parameters. */
export function defineAggregation<Table extends ParameterTable>({
  parameters,
  ...definition
}: Omit<AggregationDefinition<Values<Table>>, "body"> & {
  readonly parameters: Table;
}): AggregationDefinition<Values<Table>> {
  return {
    ...definition,
    body: kinds.objectOf(parameters, { feature: `aggregation:${definition.name}` }),
  };
}
