import { EngineError, Fault, illegalArgument } from "../../errors";
import { writtenValues } from "../../hits/source/fetched-values";
import { isScalar } from "../../json";
import { type AnalyzedField, isAnalyzed } from "../../mapping/field";
import { TERM_FORMAT } from "../../mapping/values/value-format";
import { kinds, optional, required } from "../../parameters";
import { intersect } from "../../queries/primitives";
import { conventions } from "../../runtime";
import { keyRowsOf } from "../../shards/rows";
import type { SearchShard } from "../../shards/search-shard";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { checkTermChoices, termFilter } from "../buckets/term-filter";
import { significance, SIGNIFICANCE_PARAMETERS } from "./significance";

/** A run of this many words that was met before is taken for a copy. */
const COPIED_RUN = 6;

const WORDS = { holds: "strings", isFloating: false, format: TERM_FORMAT } as const;

export const significantText: AggregationDefinition = defineAggregation({
  name: "significant_text",
  help: "The words of a text field that are more common among the matches than in the whole index.",
  family: "bucket",
  parameters: {
    field: required(kinds.fieldName("text"), "The field whose text is analyzed again."),
    source_fields: optional(kinds.oneOrMany(kinds.fieldName()), "Where in `_source` its text is."),
    filter_duplicate_text: optional(
      kinds.boolean,
      "Passes over runs of six words that an earlier match has.",
      false,
    ),
    ...SIGNIFICANCE_PARAMETERS,
  },
  check: checkTermChoices,
  prepare(values, context) {
    if (!context.children.isEmpty) {
      const reason = `[${context.name}] is a [significant_text], which holds no aggregations`;
      if (conventions().checksMetricsEarly) throw illegalArgument(reason);
      throw new EngineError(500, Fault.misplacedAggregation, reason);
    }
    const fieldIn = ({ index }: SearchShard): AnalyzedField | undefined => {
      const field = index.mapping.field(values.field);
      if (!field || isAnalyzed(field)) return field;
      throw illegalArgument(`[${field.name}] is a [${field.type}] field, which holds no text`, {
        place: context.placeOf("field"),
      });
    };
    if (!context.shards.some((shard) => shard.guard(() => fieldIn(shard)))) {
      return { typeName: "sigsterms", answer: () => ({ buckets: [] }) };
    }
    const aggregator = significance(values, context, {
      keys({ shard, docs }) {
        const field = fieldIn(shard);
        const runs = new Set<string>();
        return keyRowsOf(docs, (doc) => {
          const source = field && shard.documents.source(doc);
          if (!source) return [];
          const sourcePaths = values.source_fields ?? field.sourcePaths;
          const texts = writtenValues({ ...field, sourcePaths, nullValue: undefined }, source);
          return texts.filter(isScalar).flatMap((text) => {
            const words = field.analyzer.analyze(String(text)).tokens.map(({ term }) => term);
            return values.filter_duplicate_text ? withoutCopies(words, runs) : words;
          });
        });
      },
      counter(shard, docs) {
        const terms = shard.store.terms(fieldIn(shard)?.name ?? values.field);
        return (key) => {
          const id = terms?.dictionary.find(String(key)) ?? -1;
          if (id < 0) return 0;
          return docs ? intersect(terms!.postings(id).docs, docs).length : terms!.docFreq(id);
        };
      },
      describe: (key) => ({ key }),
      accepts: termFilter(values, WORDS, context),
      isSorted: false,
    });
    return { ...aggregator, typeName: "sigsterms" };
  },
});

/** Adds the runs of `words` to those that were `met`. */
function withoutCopies(words: readonly string[], met: Set<string>): string[] {
  const isCopied = new Uint8Array(words.length);
  for (let start = 0; start + COPIED_RUN <= words.length; start++) {
    const run = words.slice(start, start + COPIED_RUN).join("\0");
    if (met.has(run)) isCopied.fill(1, start, start + COPIED_RUN);
    met.add(run);
  }
  return words.filter((_, at) => !isCopied[at]);
}
