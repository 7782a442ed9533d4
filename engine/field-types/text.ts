import { type Analyzer, standardAnalyzer } from "../analysis";
import { badRequest, Fault, illegalArgument } from "../errors";
import * as common from "../mapping/common-parameters";
import type { FieldBase, TokenizedField } from "../mapping/field";
import {
  asScalar,
  defineFieldType,
  type FieldMapper,
  type FieldType,
  type MappingContext,
} from "../mapping/field-type";
import { type DocValues, termsOf } from "../mapping/values/doc-values";
import { kinds, optional, type Values } from "../parameters";
import { hasValue } from "../queries/fields/exists";
import { withQueries } from "../queries/fields/field-queries";
import { Primitive } from "../queries/primitives";
import { definePart } from "../runtime";
import { fromScalars, sourceText } from "./source-values";
import { stringQueries, stringValues, termValues } from "./term-values";

const DEFAULT_GAP = 100;

const shortcuts = definePart(/index_p(?:refixes|hrases)/, () => import("./text-shortcuts"));

const FREQUENCY_FILTER = {
  min: optional(
    kinds.double,
    "The fewest documents with the term: a share up to 1, or a count.",
    0,
  ),
  max: optional(kinds.double, "The most documents with the term: a share up to 1, or a count."),
  min_segment_size: optional(kinds.integer, "With fewer documents, nothing is left out.", 0),
} as const;

export const TEXT_PARAMETERS = {
  boost: common.boost,
  index: common.index,
  store: common.store,
  index_options: optional(
    common.exactChoice("docs", "freqs", "positions", "offsets"),
    "How much is kept of each term. Phrases need `positions`.",
    "positions",
  ),
  term_vector: optional(
    common.exactChoice(
      "no",
      "yes",
      "with_positions",
      "with_offsets",
      "with_positions_offsets",
      "with_positions_payloads",
      "with_positions_offsets_payloads",
    ),
    "Keep each document's own list of terms.",
    "no",
  ),
  norms: optional(common.flag, "Whether a shorter field scores higher.", true),
  analyzer: optional(kinds.analyzerName, "Turns the text into terms. Default: `standard`."),
  search_analyzer: optional(kinds.analyzerName, "Analyzes queries. Default: `analyzer`."),
  search_quote_analyzer: optional(
    kinds.analyzerName,
    "Analyzes phrases. Default: `search_analyzer`.",
  ),
  similarity: common.similarity,
  eager_global_ordinals: common.eagerGlobalOrdinals,
  position_increment_gap: optional(
    kinds.integer,
    "The distance between two values of a list, which keeps a phrase from spanning them.",
  ),
  fielddata: optional(common.flag, "Allow sorting and aggregating on its terms.", false),
  fielddata_frequency_filter: optional(
    kinds.objectOf(FREQUENCY_FILTER),
    "Leaves the rarest and commonest terms out of `fielddata`.",
  ),
  index_prefixes: optional(
    kinds.objectOf({
      min_chars: optional(kinds.integer, "The shortest beginning to index.", 2),
      max_chars: optional(kinds.integer, "The longest, up to 19.", 5),
    }),
    "Also index the beginnings of words, which makes prefix searches fast.",
  ),
  index_phrases: optional(
    common.flag,
    "Also index pairs of words, which makes exact phrases fast.",
    false,
  ),
  meta: common.meta,
} as const;

export type TextValues = Values<typeof TEXT_PARAMETERS>;

export const text: FieldType = defineFieldType({
  help: "Prose, analyzed into terms for full-text search.",
  parameters: TEXT_PARAMETERS,
  updatable: [
    "search_analyzer",
    "search_quote_analyzer",
    "fielddata",
    "fielddata_frequency_filter",
    "eager_global_ordinals",
  ],

  build(values, base, context) {
    const mapper = textMapper(values, base, context);
    const { index_prefixes: prefixes, index_phrases: hasPairs } = values;
    return prefixes || hasPairs ? shortcuts().withShortcuts(mapper, prefixes, hasPairs) : mapper;
  },
});

function fielddata(
  base: FieldBase,
  filter: Values<typeof FREQUENCY_FILTER> | undefined,
): DocValues {
  const all = termValues(base);
  if (!filter) return all;
  const { min, max = Infinity, min_segment_size: fewest } = filter;
  return {
    ...stringValues(base, (shard, doc) => {
      const words = all.of(shard, doc) as string[];
      const terms = shard.store.terms(base.name);
      if (!terms || terms.docCount < fewest) return words;
      const [least, most] = [min, max].map((end) =>
        Math.trunc(end > 1 ? end : end * terms.docCount),
      );
      return words.filter((word) => {
        const count = terms.docFreq(terms.dictionary.find(word));
        return count >= least && count <= most;
      });
    }),
    isComputed: true,
  };
}

export function textMapper(
  values: TextValues,
  base: FieldBase,
  context: MappingContext,
): FieldMapper & { field: TokenizedField } {
  const { name } = base;
  const has = (each: string): string | undefined => context.analysis.analyzer(each) && each;
  const indexName = values.analyzer ?? "default";
  const isDefault = indexName === "default";
  const searchName =
    values.search_analyzer ?? (isDefault ? has("default_search") : undefined) ?? indexName;
  const quoteName =
    values.search_quote_analyzer ??
    (isDefault && !values.search_analyzer ? has("default_search_quoted") : undefined) ??
    searchName;
  const analyzer = findAnalyzer(indexName, context);
  if (analyzer.isSearchOnly) {
    throw badRequest(
      Fault.mappingConflict,
      `The analyzer [${indexName}] can be used only in searches`,
      {
        hint: "It has an `updateable` filter. Give it as `search_analyzer`.",
      },
    );
  }
  const hasPositions = values.index && !["docs", "freqs"].includes(values.index_options);
  const gap = values.position_increment_gap ?? analyzer.positionIncrementGap ?? DEFAULT_GAP;
  if (values.position_increment_gap !== undefined && (gap < 0 || !hasPositions)) {
    throw illegalArgument(`[position_increment_gap] needs positions, and cannot be negative`);
  }
  if (values.fielddata && !values.index) {
    throw illegalArgument(`[${name}] cannot have [fielddata], as it is not indexed`);
  }
  const countsFrequency = values.index_options !== "docs";
  const isUniform = searchName === indexName && quoteName === indexName;
  const field: TokenizedField = {
    ...base,
    ...fromScalars(base, sourceText, String),
    hasNorms: values.norms,
    indexOptions: values.index_options,
    termVector: values.term_vector,
    similarity: common.findSimilarity(values.similarity, context),
    analyzer,
    searchAnalyzer: findAnalyzer(searchName, context),
    analyzerName: indexName,
    hasOwnSimilarity: values.similarity !== undefined,
    searchAnalyzerName: searchName,
    searchQuoteAnalyzer: findAnalyzer(quoteName, context),
    positionIncrementGap: gap,
    docValues: values.fielddata ? fielddata(base, values.fielddata_frequency_filter) : undefined,
    indexed: (shard, doc) => termsOf(shard, base.name, doc),
    toTerm: String,
  };
  const exists = (): Primitive => hasValue(field, field.isStored && !field.hasNorms);
  return {
    field: withQueries(field, { ...stringQueries(field), exists }) as TokenizedField,
    write(value, draft) {
      if (analyzer.setsFrequencies && values.index && values.index_options !== "freqs") {
        checkNoFrequencies(field, String(value));
      }
      draft.addText(name, String(asScalar(value)), analyzer, gap, countsFrequency);
    },
    printed: {
      analyzer: isDefault && isUniform ? undefined : indexName,
      search_analyzer: isUniform ? undefined : searchName,
      search_quote_analyzer: quoteName === searchName ? undefined : quoteName,
    },
  };
}

function checkNoFrequencies({ name, analyzer }: TokenizedField, value: string): void {
  let count = 0;
  analyzer.indexInto({ addTerm: () => void count++ }, value, 0);
  if (count === analyzer.analyze(value).tokens.length) return;
  throw badRequest(Fault.badState, `[${name}] cannot hold a term with a frequency of its own`, {
    hint: 'Map it with `"index_options": "freqs"`.',
  });
}

export function findAnalyzer(name: string, { analysis }: MappingContext): Analyzer {
  const found = analysis.analyzer(name) ?? (name === "default" ? standardAnalyzer : undefined);
  if (found) return found;
  throw illegalArgument(`There is no analyzer named [${name}]`, {
    hint: "Use a built-in analyzer, or define this one under `settings.analysis.analyzer`.",
  });
}
