import { type Analyzer, keywordAnalyzer } from "../../analysis";
import { illegalArgument, unsupported } from "../../errors";
import { type Field, isTokenized, isAnalyzed } from "../../mapping/field";
import { conventions } from "../../runtime";
import { shardError } from "../failures";
import { MatchNonePrimitive, type Primitive } from "../primitives";
import type { QueryContext } from "../query";

const UNSUPPORTED_METADATA = ["_seq_no", "_version", "_field_names", "_nested_path", "_doc_count"];

/** `undefined` if it is not mapped. */
export function findField(name: string, context: QueryContext): Field | undefined {
  if (name === "_source") throw shardError("The [_source] field cannot be searched");
  if (UNSUPPORTED_METADATA.includes(name)) throw unsupported(`this query on [${name}]`);
  return context.index.mapping.field(name);
}

/** A query on a field that is not mapped is no error: it matches nothing. */
export function onField<T>(
  name: string,
  context: QueryContext,
  build: (field: Field) => T,
): T | Primitive {
  const field = findField(name, context);
  return field ? build(field) : unmapped(name);
}

export function unmapped(name: string): Primitive {
  return new MatchNonePrimitive(`unmapped field [${name}]`);
}

/** Doc values can stand in for the index, at some cost on a real server. */
export function checkSearchable(field: Pick<Field, "name" | "isIndexed" | "hasDocValues">): void {
  if (field.isIndexed || field.hasDocValues) return;
  throw illegalArgument(`The field [${field.name}] cannot be searched, as it is not indexed`, {
    hint: "Its mapping sets `index` to false.",
  });
}

export function searchAnalyzerOf(field: Field, isQuoted: boolean = false): Analyzer {
  if (isTokenized(field)) return isQuoted ? field.searchQuoteAnalyzer : field.searchAnalyzer;
  if (!isAnalyzed(field)) return keywordAnalyzer;
  return isQuoted && !conventions().splitsKeywordPhrases ? field.analyzer : field.searchAnalyzer;
}

export function findAnalyzer(
  name: string | undefined,
  context: QueryContext,
): Analyzer | undefined {
  if (name === undefined) return undefined;
  const analyzer = context.index.analysis.analyzer(name);
  if (!analyzer) throw shardError(`There is no analyzer called [${name}]`);
  return analyzer;
}

export function keepsPositions(field: Field): boolean {
  return isTokenized(field) && field.isIndexed && /positions|offsets/.test(field.indexOptions);
}
