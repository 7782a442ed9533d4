import { analysisFeatures } from "../analysis/listing";
import { allRoutes, type Dialect } from "../api/dialect";
import { METRICS } from "../rank-eval/metrics";
import { SEARCH_PARAMETERS } from "../search";
import { SUGGESTERS } from "../suggest/suggestions";
import { apiOf } from "./apis";
import { analysisEntry, fieldTypeEntries, settingEntries } from "./index-entries";
import { processorEntry } from "./ingest-entries";
import { narrowApi, narrowEntries, narrowEntry } from "./narrow";
import { AGGREGATION_PARTS, aggregationEntry, queryEntry, suggesterEntry } from "./search-entries";
import { entriesOf, objectOf } from "./shapes";
import type { Entry, Vocabulary } from "./vocabulary";

/** Reads every registry. A page imports the types alone, from `./vocabulary`. */
export async function readVocabulary(
  dialect: Dialect,
  loadPartsFor: (text: string) => Promise<void>,
): Promise<Vocabulary> {
  const routes = await allRoutes(dialect);
  await loadPartsFor('analysis "retriever" search_pipeline /_ingest/');
  const components = dialect.analysis();
  const { queries, aggregations, fieldTypes } = dialect;
  const registries = [queries, aggregations, fieldTypes, ...Object.values(components)];
  await loadPartsFor(registries.map(({ cues }) => cues).join());
  const features = analysisFeatures(components);
  const each = (kind: string, entries: Entry[]): Entry[] =>
    entries.map((entry) => narrowEntry(entry, `${kind}:${entry.name}`));
  const apis = routes.map(apiOf).map(narrowApi);
  const families: Vocabulary["families"] = {
    query: each("query", Array.from(dialect.queries.types.values(), queryEntry)),
    aggregation: each(
      "aggregation",
      Array.from(dialect.aggregations.types.values(), aggregationEntry),
    ),
    aggregationPart: AGGREGATION_PARTS,
    search: narrowEntries(
      entriesOf({ ...SEARCH_PARAMETERS, ...dialect.extras?.parameters }),
      "search",
    ),
    fieldType: each("field", fieldTypeEntries(dialect.fieldTypes.types)),
    setting: narrowEntries(settingEntries(), "setting"),
    analyzer: features.analyzer.map(analysisEntry),
    char_filter: features.char_filter.map(analysisEntry),
    tokenizer: features.tokenizer.map(analysisEntry),
    filter: features.filter.map(analysisEntry),
    suggester: each("suggester", Array.from(SUGGESTERS.types, suggesterEntry)),
    processor: each("processor", Array.from(dialect.processors().types, processorEntry)),
    metric: METRICS.map(({ name, help, parameters }) => ({
      name,
      help,
      shape: objectOf(parameters),
    })),
  };
  return {
    apis,
    families,
    fromManual: fromManual(dialect, apis, families),
    lacking: {
      query: [...dialect.queries.lacking],
      aggregation: [...dialect.aggregations.lacking],
      fieldType: [...dialect.fieldTypes.lacking],
      processor: [...dialect.processors().lacking],
      analyzer: [...components.analyzer.lacking],
      char_filter: [...components.char_filter.lacking],
      tokenizer: [...components.tokenizer.lacking],
      filter: [...components.filter.lacking],
    },
  };
}

function fromManual(
  dialect: Dialect,
  apis: Vocabulary["apis"],
  families: Vocabulary["families"],
): Vocabulary["fromManual"] {
  const names = Object.entries(families).map(([family, entries]): [string, string[]] => [
    family,
    entries.filter(({ shape }) => shape.kind !== "unsupported").map(({ name }) => name),
  ]);
  names.push(["api", apis.map(({ paths }) => paths[0])]);
  return Object.fromEntries(
    names
      .map(([family, all]) => [family, all.filter((name) => dialect.isFromManual?.(family, name))])
      .filter(([, taken]) => taken.length > 0),
  );
}
