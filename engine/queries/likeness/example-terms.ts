import type { Analyzer } from "../../analysis";
import { isScalar, type Json, JsonObject, parseJson } from "../../json";
import { isAnalyzed, isTokenized } from "../../mapping/field";
import { valuesAtPath } from "../../mapping/source-filter";
import { storedValues } from "../../mapping/stored-fields";
import { compareTerms } from "../../store";
import { findAnalyzer } from "../fields/lookup";
import type { QueryContext } from "../query";
import type { LikedDocument } from "./parameters";

/** The real server reads no further into one text. */
const MAX_TOKENS_READ = 5000;

/** With repeats. */
export function termsOfTexts(texts: readonly string[], analyzer: Analyzer): string[] {
  return texts.flatMap((text) =>
    analyzer
      .analyze(text)
      .tokens.slice(0, MAX_TOKENS_READ)
      .map((token) => token.term),
  );
}

/** Each field's terms, with repeats, analyzed as for indexing. A missing document has none. */
export function termsOfDocuments(
  documents: readonly LikedDocument[],
  patterns: readonly string[],
  context: QueryContext,
): Map<string, string[]> {
  const byField = new Map<string, string[]>();
  for (const item of documents) {
    const lenient = { ignoreUnavailable: true, allowNoIndices: true };
    const index =
      item._index === undefined
        ? context.index
        : context.catalog.resolve(item._index, lenient).at(0)?.index;
    const stored = item._id === undefined ? undefined : index?.get(item._id, item.routing);
    const source: Json | undefined = stored ? parseJson(stored.source) : item.doc;
    if (!index || !(source instanceof JsonObject)) continue;

    const wanted = item.fields?.length ? item.fields : item.doc ? ["*"] : patterns;
    for (const name of new Set(wanted.flatMap((pattern) => index.mapping.fieldNames(pattern)))) {
      const field = index.mapping.field(name);
      if (!isAnalyzed(field) || !field.isIndexed) continue;
      if (field.name !== name || (item.doc && field.nestedPath)) continue;
      const own = item.per_field_analyzer?.get(name);
      const analyzer =
        findAnalyzer(own === undefined ? own : String(own), { ...context, index }) ??
        field.analyzer;
      // Unless it kept them, the real server finds no values that `copy_to` brought.
      const isKept = field.isStored || (isTokenized(field) && field.termVector !== "no");
      const values =
        item.doc || isKept
          ? storedValues({ ...field, isStored: true, nestedPath: undefined }, source)
          : valuesAtPath(source, field.sourcePaths[0]).filter(isScalar);
      const terms = values.flatMap((value) =>
        analyzer.analyze(String(value)).tokens.map((token) => token.term),
      );
      if (terms.length > 0)
        byField.set(name, (byField.get(name) ?? []).concat(terms.sort(compareTerms)));
    }
  }
  return byField;
}
