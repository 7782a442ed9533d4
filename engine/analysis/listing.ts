import type { ParameterTable } from "../parameters";
import { ANALYZERS } from "../dialects/opensearch-2/analysis/analyzers";
import { customAnalyzer } from "./analyzers/custom";
import { CHAR_FILTERS } from "../dialects/opensearch-2/analysis/char-filters";
import type { ComponentType } from "./component";
import { FILTERS } from "../dialects/opensearch-2/analysis/filters";
import { TOKENIZERS } from "../dialects/opensearch-2/analysis/tokenizers";

export interface AnalysisFeature {
  readonly name: string;
  readonly help: string;
  readonly parameters: ParameterTable;
}

function list(types: Iterable<[string, ComponentType<unknown>]>): AnalysisFeature[] {
  return Array.from(types, ([name, { help, parameters }]) => ({ name, help, parameters }));
}

/** What completion and the page of supported features show, by the key under `analysis`. */
export const ANALYSIS_FEATURES: Readonly<
  Record<"analyzer" | "char_filter" | "tokenizer" | "filter", readonly AnalysisFeature[]>
> = {
  analyzer: list([...ANALYZERS.types, ["custom", customAnalyzer]]),
  char_filter: list(CHAR_FILTERS.types),
  tokenizer: list(TOKENIZERS.types),
  filter: list(FILTERS.types),
};
