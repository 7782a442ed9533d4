import type { AnalysisComponents } from "../../../analysis/component";
import { ANALYZERS } from "./analyzers";
import { CHAR_FILTERS } from "./char-filters";
import { FILTERS } from "./filters";
import { TOKENIZERS } from "./tokenizers";

export const COMPONENTS: AnalysisComponents = {
  analyzer: ANALYZERS,
  char_filter: CHAR_FILTERS,
  tokenizer: TOKENIZERS,
  filter: FILTERS,
};
