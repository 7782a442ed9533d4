import { analysisFeatures } from "../analysis/listing";
import type { Dialect } from "../api/dialect";
import { METRICS } from "../rank-eval/metrics";
import { SEARCH_PARAMETERS } from "../search";
import { apiOf } from "./apis";
import { analysisEntry, fieldTypeEntries, SETTING_ENTRIES } from "./index-entries";
import { AGGREGATION_PARTS, aggregationEntry, queryEntry } from "./search-entries";
import { entriesOf, objectOf } from "./shapes";
import type { Vocabulary } from "./vocabulary";

/** Reads every registry. A page imports the types alone, from `./vocabulary`. */
export function readVocabulary(dialect: Dialect): Vocabulary {
  const components = dialect.analysis();
  const features = analysisFeatures(components);
  return {
    apis: dialect.routes.map(apiOf),
    families: {
      query: Array.from(dialect.queries.types.values(), queryEntry),
      aggregation: Array.from(dialect.aggregations.types.values(), aggregationEntry),
      aggregationPart: AGGREGATION_PARTS,
      search: entriesOf(SEARCH_PARAMETERS),
      fieldType: fieldTypeEntries(dialect.fieldTypes.types),
      setting: SETTING_ENTRIES,
      analyzer: features.analyzer.map(analysisEntry),
      char_filter: features.char_filter.map(analysisEntry),
      tokenizer: features.tokenizer.map(analysisEntry),
      filter: features.filter.map(analysisEntry),
      metric: METRICS.map(({ name, help, parameters }) => ({
        name,
        help,
        shape: objectOf(parameters),
      })),
    },
    lacking: {
      query: [...dialect.queries.lacking],
      aggregation: [...dialect.aggregations.lacking],
      fieldType: [...dialect.fieldTypes.lacking],
      analyzer: [...components.analyzer.lacking],
      char_filter: [...components.char_filter.lacking],
      tokenizer: [...components.tokenizer.lacking],
      filter: [...components.filter.lacking],
    },
  };
}
