import { type Analyzer, keywordAnalyzer, type Token } from "../analysis";
import * as common from "../mapping/common-parameters";
import type { Field, FieldBase, UntokenizedField } from "../mapping/field";
import { asScalar, defineFieldType, type FieldType, mappingError } from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { kinds, optional } from "../parameters";
import { withQueries } from "../queries/fields/field-queries";
import { normalizeWildcard } from "../queries/fields/patterns";
import { conventions } from "../runtime";
import { fromScalars, sourceText } from "./source-values";
import { oneTerm, stringQueries, termValues } from "./term-values";

export const keyword: FieldType = defineFieldType({
  help: "An exact value, such as a tag or a code, to filter, sort and aggregate on.",
  parameters: {
    boost: common.boost,
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    null_value: common.nullValue(kinds.string),
    eager_global_ordinals: common.eagerGlobalOrdinals,
    ignore_above: optional(kinds.integer, "Leave longer values out of the index.", 2 ** 31 - 1),
    index_options: optional(
      common.exactChoice("docs", "freqs"),
      "Whether a repeated value counts more than once.",
      "docs",
    ),
    norms: optional(common.flag, "Whether a field with fewer values scores higher.", false),
    similarity: common.similarity,
    use_similarity: optional(common.flag, "Score a value by how rare it is, and not as 1.", false),
    normalizer: optional(kinds.string, "Changes each value, as `lowercase` does.", "default"),
    split_queries_on_whitespace: optional(
      common.flag,
      "Let full-text queries seek each word of their text as a value.",
      false,
    ),
    meta: common.meta,
  },
  updatable: ["eager_global_ordinals", "ignore_above", "split_queries_on_whitespace"],
  order: "terms",

  build(values, base, context) {
    const isPlain = values.normalizer === "default";
    const analyzer = isPlain ? keywordAnalyzer : context.analysis.normalizer(values.normalizer);
    if (!analyzer) {
      throw mappingError(`There is no normalizer named [${values.normalizer}]`, {
        hint: "Use `lowercase`, or define this one under `settings.analysis.normalizer`.",
      });
    }
    const { name } = base;
    const ignoreAbove = values.ignore_above;
    const countsFrequency = values.index_options === "freqs";
    // The real server has no word-by-word form of the `lowercase` type of normalizer.
    const splitsQueries = values.split_queries_on_whitespace && (isPlain || analyzer.isCustom);
    const normalize = (text: string): string => (isPlain ? text : analyzer.normalize(text));
    return {
      field: keywordField(
        base,
        {
          hasNorms: values.norms,
          indexOptions: values.index_options,
          similarity: common.findSimilarity(values.similarity, context),
          analyzer,
          searchAnalyzer: splitsQueries ? wordByWord(analyzer) : analyzer,
          ignoreAbove,
        },
        normalize,
        values.use_similarity,
      ),
      write(value, draft) {
        const text = String(asScalar(value));
        if (text.length <= ignoreAbove) draft.terms(name, countsFrequency).addTerm(normalize(text));
      },
      ignores: (value) =>
        conventions().listsLongKeywordsAsIgnored && String(value).length > ignoreAbove,
    };
  },
});

type KeywordSettings = Pick<
  UntokenizedField,
  "hasNorms" | "indexOptions" | "similarity" | "analyzer" | "searchAnalyzer" | "ignoreAbove"
>;

export function keywordField(
  base: FieldBase,
  settings: KeywordSettings,
  normalize: (text: string) => string = String,
  usesSimilarity: boolean = true,
): Field {
  const kept = (text: string): string | undefined =>
    text.length > settings.ignoreAbove ? undefined : normalize(text);
  const field: UntokenizedField = {
    ...base,
    ...settings,
    ...fromScalars(
      base,
      (value) => kept(sourceText(value)),
      (value) => kept(String(value)),
    ),
    toTerm: (value) => normalize(String(value)),
    docValues: base.hasDocValues
      ? { ...termValues(base), isCollapsible: true, reportsExtremes: true }
      : undefined,
    indexed: (shard, doc) => termsOf(shard, base.name, doc),
  };
  return withQueries(field, {
    ...stringQueries(field, (text) => normalizeWildcard(text, field.analyzer)),
    term: (value) => oneTerm(field, value, usesSimilarity || conventions().scoresKeywords),
  });
}

/** For queries only: documents are still indexed whole. */
function wordByWord(normalizer: Analyzer): Analyzer {
  return {
    analyze(text) {
      const tokens = Array.from(text.matchAll(/\S+/g), ({ 0: word, index }, position): Token => {
        const term = normalizer.normalize(word);
        const end = index + word.length;
        return { term, start: index, end, position, positionLength: 1, type: "word" };
      });
      return { tokens, positionCount: tokens.length };
    },
    indexInto: (sink, text, firstPosition) => normalizer.indexInto(sink, text, firstPosition),
    normalize: (text) => normalizer.normalize(text),
  };
}
