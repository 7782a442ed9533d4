import type { ParameterTable } from "../parameters";
import { customAnalyzer } from "./custom-analyzer";
import type { AnalysisComponents, ComponentType } from "./component";

export interface AnalysisFeature {
  readonly name: string;
  readonly help: string;
  readonly parameters: ParameterTable;
}

function list(types: Iterable<[string, ComponentType<unknown>]>): AnalysisFeature[] {
  return Array.from(types, ([name, { help, parameters }]) => ({ name, help, parameters }));
}

/** What completion and the page of supported features show, by the key under `analysis`. */
export function analysisFeatures(
  components: AnalysisComponents,
): Record<keyof AnalysisComponents, readonly AnalysisFeature[]> {
  return {
    analyzer: list([...components.analyzer.types, ["custom", customAnalyzer]]),
    char_filter: list(components.char_filter.types),
    tokenizer: list(components.tokenizer.types),
    filter: list(components.filter.types),
  };
}
