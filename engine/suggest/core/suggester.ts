import { type Analyzer, keywordAnalyzer } from "../../analysis";
import { didYouMean, Fault, illegalArgument } from "../../errors";
import type { HitAnswer } from "../../hits/fetch/fetcher";
import type { Json } from "../../json";
import { type Field, isAnalyzed } from "../../mapping/field";
import {
  kinds,
  optional,
  type Parameter,
  type ParameterTable,
  readParameters,
  required,
  type ValueKind,
  type Values,
} from "../../parameters";
import type { SearchShard } from "../../shards/search-shard";
import { compareTerms } from "../../store";

/** What suggesters need of their search. */
export interface SuggestRun {
  readonly shards: readonly SearchShard[];
  readonly hasTypedKeys?: boolean;
  fetch(shard: SearchShard, doc: number, score: number): HitAnswer;
}

/** The `suggest` of a search body. */
export interface Suggestions {
  answer(run: SuggestRun): Map<string, unknown> | undefined;
}

/** What a reader typed. `text` stands in for a missing `prefix`, and the other way round. */
export interface Input {
  readonly text: string;
  readonly prefix?: string;
  readonly regex?: string;
}

/** A stretch of the input, and what could stand there. */
export interface Entry<Option = unknown> {
  readonly text: string;
  readonly offset: number;
  readonly length: number;
  readonly options: readonly Option[];
}

export type Suggest = (input: Input, run: SuggestRun) => Entry[];

export interface Suggester {
  readonly help: string;
  readonly parameters: ParameterTable;
  read(json: Json, name: string): Suggest;
}

export function defineSuggester<Table extends ParameterTable>(definition: {
  readonly help: string;
  readonly parameters: Table;
  readonly errorType?: string;
  prepare(values: Values<Table>): Suggest;
}): Suggester {
  const { help, parameters, errorType, prepare } = definition;
  return {
    help,
    parameters,
    read: (json, owner) =>
      prepare(
        readParameters(json, parameters, {
          owner,
          feature: `suggester:${owner}`,
          errorType,
          missingType: Fault.unreadable,
        }),
      ),
  };
}

/** Narrows a kind. `wanted` completes "must be". */
export function within(
  kind: ValueKind<number>,
  wanted: string,
  isAllowed: (value: number) => boolean,
): ValueKind<number> {
  return kinds.refine(kind, (value, { owner, key, place, errorType }) => {
    if (isAllowed(value)) return value;
    const error = illegalArgument(`[${key}] in [${owner}] must be ${wanted}`, { place });
    throw errorType === Fault.badMember ? error.as(errorType) : error;
  });
}

export const positive: ValueKind<number> = within(kinds.integer, "positive", (value) => value > 0);

interface Common {
  readonly field: string;
  readonly analyzer: string | undefined;
  readonly size: number;
  readonly shard_size: number | undefined;
}

/** The table that reads into `Settings`. */
export type TableOf<Settings> = { readonly [Key in keyof Settings]: Parameter<Settings[Key]> };

export const COMMON_PARAMETERS: TableOf<Common> = {
  field: required(kinds.fieldName(), "The field whose contents are suggested."),
  analyzer: optional(kinds.analyzerName, "Analyzes the text. Default: the field's for searches."),
  size: optional(positive, "The most suggestions to return.", 5),
  shard_size: optional(positive, "The most to take from each shard. Default: `size`, at least 5."),
};

export function shardSizeOf({ size, shard_size }: Common): number {
  return shard_size ?? Math.max(size, 5);
}

export function findAnalyzer({ index }: SearchShard, name: string): Analyzer {
  const found = index.analysis.analyzer(name);
  if (found) return found;
  throw illegalArgument(`There is no analyzer named [${name}]`);
}

/** The field that a suggester reads in one shard, and the analyzer for its text. */
export function sourceIn(shard: SearchShard, values: Common): { field: Field; analyzer: Analyzer } {
  const { mapping, name } = shard.index;
  const field = mapping.field(values.field);
  if (!field) {
    throw illegalArgument(`[${name}] has no field [${values.field}] to suggest from`, {
      hint: didYouMean(values.field, mapping.fieldNames("*")),
    });
  }
  if (values.analyzer !== undefined)
    return { field, analyzer: findAnalyzer(shard, values.analyzer) };
  return { field, analyzer: isAnalyzed(field) ? field.searchAnalyzer : keywordAnalyzer };
}

export function bestFirst(
  left: { readonly text: string; readonly score: number },
  right: { readonly text: string; readonly score: number },
): number {
  return right.score - left.score || compareTerms(left.text, right.text);
}
