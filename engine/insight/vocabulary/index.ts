import { AGGREGATIONS, UNSUPPORTED_AGGREGATIONS } from "../../aggregations";
import { ANALYZERS } from "../../dialects/opensearch-2/analysis/analyzers";
import { CHAR_FILTERS } from "../../dialects/opensearch-2/analysis/char-filters";
import { FILTERS } from "../../dialects/opensearch-2/analysis/filters";
import { ANALYSIS_FEATURES } from "../../analysis/listing";
import { TOKENIZERS } from "../../dialects/opensearch-2/analysis/tokenizers";
import { ROUTES } from "../../dialects/opensearch-2/routes";
import { LACKING_FIELD_TYPES } from "../../dialects/opensearch-2/field-types";
import { createQueryRegistry, type QueryRegistry, UNSUPPORTED_QUERIES } from "../../queries";
import { METRICS } from "../../rank-eval/metrics";
import { SEARCH_PARAMETERS } from "../../search";
import { apiOf } from "./apis";
import { analysisEntry, FIELD_TYPE_ENTRIES, SETTING_ENTRIES } from "./index-entries";
import { AGGREGATION_PARTS, aggregationEntry, queryEntry } from "./search-entries";
import { entriesOf, objectOf } from "./shapes";
import type { Vocabulary } from "./vocabulary";

/** Reads every registry. A page imports the types alone, from `./vocabulary`. */
export function readVocabulary(queries: QueryRegistry = createQueryRegistry()): Vocabulary {
  return {
    apis: ROUTES.map(apiOf),
    families: {
      query: Array.from(queries.values(), queryEntry),
      aggregation: Array.from(AGGREGATIONS.values(), aggregationEntry),
      aggregationPart: AGGREGATION_PARTS,
      search: entriesOf(SEARCH_PARAMETERS),
      fieldType: FIELD_TYPE_ENTRIES,
      setting: SETTING_ENTRIES,
      analyzer: ANALYSIS_FEATURES.analyzer.map(analysisEntry),
      char_filter: ANALYSIS_FEATURES.char_filter.map(analysisEntry),
      tokenizer: ANALYSIS_FEATURES.tokenizer.map(analysisEntry),
      filter: ANALYSIS_FEATURES.filter.map(analysisEntry),
      metric: METRICS.map(({ name, help, parameters }) => ({
        name,
        help,
        shape: objectOf(parameters),
      })),
    },
    lacking: {
      query: [...UNSUPPORTED_QUERIES].filter((name) => !queries.has(name)),
      aggregation: [...UNSUPPORTED_AGGREGATIONS],
      fieldType: [...LACKING_FIELD_TYPES],
      analyzer: [...ANALYZERS.lacking],
      char_filter: [...CHAR_FILTERS.lacking],
      tokenizer: [...TOKENIZERS.lacking],
      filter: [...FILTERS.lacking],
    },
  };
}
