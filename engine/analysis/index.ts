import type { JsonObject } from "../json";
import { lazyPart } from "../runtime";
import type { AnalysisLimits, Analyzer, IndexAnalysis } from "./analyzer";
import type { Assembly } from "./assembly";
import { Pipeline } from "./pipeline";
import { keywordTokenizer, lowercaseFilter, standardTokenizer } from "./standard";

export type { Analyzer, IndexAnalysis, TermSink, Token, TokenStream } from "./analyzer";

export const standardAnalyzer: Analyzer = Pipeline.of(standardTokenizer(), lowercaseFilter);
export const keywordAnalyzer: Analyzer = Pipeline.of(keywordTokenizer);

/** Names that need no registry, unless an index defines them. */
const COMMON_ANALYZERS = new Map<string, Analyzer | undefined>([
  ["standard", standardAnalyzer],
  ["keyword", keywordAnalyzer],
  ["default", undefined],
  ["default_search", undefined],
  ["default_search_quoted", undefined],
]);

const assemblyPart = lazyPart(() => import("./assembly"));

/** Checks every definition at once. `settings` is the nested object under `index.analysis`. */
export function createAnalysis(
  settings: JsonObject | undefined,
  limits: AnalysisLimits,
): IndexAnalysis {
  let assembly: Assembly | undefined;
  const assemble = (): Assembly => (assembly ??= new (assemblyPart().Assembly)(settings, limits));
  if (settings?.size) return assemble();
  return {
    analyzer: (name) =>
      COMMON_ANALYZERS.has(name) ? COMMON_ANALYZERS.get(name) : assemble().analyzer(name),
    normalizer: (name) => assemble().normalizer(name),
  };
}
