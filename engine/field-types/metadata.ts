import { keywordAnalyzer } from "../analysis";
import type { Field, FieldBase } from "../mapping/field";
import type { MappingContext } from "../mapping/field-type";
import { withIds } from "../queries/fields/exact";
import { withQueries } from "../queries/fields/field-queries";
import { MATCH_ALL, MatchNonePrimitive } from "../queries/primitives";
import type { QueryContext } from "../queries/query";
import { textOf } from "../queries/values/scalars";
import { conventions } from "../runtime";
import { constantField, constantQueries } from "./constant-keyword";
import { keywordField } from "./keyword";
import { fromScalars, sourceText } from "./source-values";
import { plainTerms, stringValues } from "./term-values";

/** The fields that every index has, and that a query can name. */
export function metadataField(name: string, context: MappingContext): Field | undefined {
  const hasDocValues = name === "_ignored" && conventions().metadataWithDocValues === name;
  const abilities = { isIndexed: true, hasDocValues, isStored: name !== "_index" };
  const base: FieldBase = { name, type: name, ...abilities, boost: 1, sourcePaths: [] };
  if (name === "_id") return idField(base);
  if (name === "_index") {
    return withQueries(
      constantField(base, String, context.indexName),
      constantQueries(base, String, leadsHere),
    );
  }
  if (name !== "_routing" && name !== "_ignored") return undefined;
  return keywordField(base, {
    ...plainTerms(context),
    analyzer: keywordAnalyzer,
    searchAnalyzer: keywordAnalyzer,
    ignoreAbove: Infinity,
  });
}

function idField(base: FieldBase): Field {
  const field: Field = {
    ...base,
    ...fromScalars(base, sourceText, String),
    docValues:
      conventions().metadataWithDocValues === "_id"
        ? stringValues(base, ({ store }, doc) => [store.id(doc)])
        : undefined,
    indexed: (shard, doc) => [shard.id(doc)],
  };
  return withQueries(field, {
    exists: () => MATCH_ALL,
    term: (value) => withIds([textOf(value)]),
    termIgnoringCase: () => new MatchNonePrimitive("ids are not indexed as text"),
    terms: (values) => withIds(values.map(textOf)),
  });
}

/** `_index` also answers to the index's aliases. */
function leadsHere(pattern: string, context: QueryContext): boolean {
  return (
    /^[^_<-][^,:]*$/.test(pattern) &&
    context.catalog
      .resolve(pattern, { ignoreUnavailable: true, allowNoIndices: true })
      .some(({ index }) => index.name === context.index.name)
  );
}
