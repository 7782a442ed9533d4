import type { AnalysisComponents } from "../../../analysis/component";
import { charGroup } from "../../../analysis/tokenizers/char-group";
import { keyword } from "../../../analysis/tokenizers/keyword";
import { letter, lowercase, whitespace } from "../../../analysis/tokenizers/character-runs";
import { edgeNgram, ngram } from "../../../analysis/tokenizers/ngram";
import { pathHierarchy } from "../../../analysis/tokenizers/path-hierarchy";
import { pattern } from "../../../analysis/tokenizers/pattern";
import { standard } from "../../../analysis/tokenizers/standard";
import { Registry } from "../../../parameters";

export const TOKENIZERS: AnalysisComponents["tokenizer"] = new Registry(
  "tokenizer",
  {
    char_group: charGroup,
    edge_ngram: edgeNgram,
    keyword,
    letter,
    lowercase,
    ngram,
    path_hierarchy: pathHierarchy,
    pattern,
    standard,
    whitespace,
  },
  "classic edgeNGram nGram PathHierarchy simple_pattern simple_pattern_split thai uax_url_email",
);
