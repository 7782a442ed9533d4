import type { JsonObject } from "../json";
import { definePart } from "../runtime";
import type { AnalysisLimits, Analyzer, IndexAnalysis } from "./analyzer";
import type { Assembly } from "./assembly";
import type { AnalysisComponents } from "./component";
import { Pipeline } from "./pipeline";
import { keywordTokenizer, lowercaseFilter, standardTokenizer } from "./standard";

export type { Analyzer, IndexAnalysis, TermSink, Token, TokenStream } from "./analyzer";
export type { AnalysisComponents } from "./component";

const standard = Pipeline.of(standardTokenizer(), lowercaseFilter);
const keyword = Pipeline.of(keywordTokenizer);

/** For a field that names no analyzer, under the names that `_analyze` then reports. */
export const standardAnalyzer: Analyzer = standard.named("default");
export const keywordAnalyzer: Analyzer = keyword.named("_keyword");

/** Names that need no registry, unless an index defines them. */
const COMMON_ANALYZERS = new Map<string, Analyzer | undefined>([
  ["standard", standard.named("standard")],
  ["keyword", keyword.named("keyword")],
  ["default", undefined],
  ["default_search", undefined],
  ["default_search_quoted", undefined],
]);

/** What a request holds if it may need more than the common analyzers. */
export const ANALYSIS_CUE: RegExp = /analy[sz]|normalizer|"completion"|_scorebook\/stages/;

const assemblyPart = definePart(ANALYSIS_CUE, () => import("./assembly"));

/** Checks every definition at once. `settings` is the nested object under `index.analysis`. */
export function createAnalysis(
  components: () => AnalysisComponents,
  settings: JsonObject | undefined,
  limits: AnalysisLimits,
): IndexAnalysis {
  let assembly: Assembly | undefined;
  const assemble = (): Assembly =>
    (assembly ??= new (assemblyPart().Assembly)(components(), settings, limits));
  if (settings?.size) return assemble();
  return {
    analyzer: (name) =>
      COMMON_ANALYZERS.has(name) ? COMMON_ANALYZERS.get(name) : assemble().analyzer(name),
    normalizer: (name) => assemble().normalizer(name),
  };
}
