import type { Place } from "../errors";
import type { JsonObject } from "../json";
import { kinds, type ParameterTable, type ValueKind, type Values } from "../parameters";
import type { Query } from "../queries";
import type { AnswerStyle } from "../hits/listing";
import type { Selection } from "../shards/matches";
import type { SearchShard } from "../shards/search-shard";
import type { BucketBudget } from "./bucket-budget";
import type { AggregatorSet } from "./aggregator-set";

/** An aggregation type. `Settings` is what its body is read into. */
export interface AggregationDefinition<Settings = unknown> {
  readonly name: string;
  /** One line, shown on hover and on the page of supported features. */
  readonly help: string;
  /** Only bucket aggregations can hold others. */
  readonly family: "bucket" | "metric";
  /** Reads the object under the type's name. Its shape serves completion. */
  readonly body: ValueKind<Settings>;
  /** The error type for a badly shaped body. Default: `Fault.badMember`. */
  readonly errorType?: string;
  /** Refuses settings that do not go together, before any index is looked at. */
  check?(settings: Settings): void;
  /** For a type that steps to another level: the `nestedPath` of the aggregations inside it. */
  innerPath?(settings: Settings): string | undefined;
  /** Resolves fields, scripts and queries, so that it fails even if no document matches. */
  prepare(settings: Settings, context: AggregationContext): Aggregator;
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
  answer(selection: Selection): AggregationAnswer;
  /** The number by which enclosing buckets are ordered; `undefined` if it has none by that name. */
  measure?(metric: string | undefined): Measure | undefined;
  /** For an aggregation with a single bucket: the documents in it. */
  select?(selection: Selection): Selection;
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
