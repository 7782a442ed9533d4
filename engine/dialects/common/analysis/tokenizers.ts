import type { AnalysisComponents } from "../../../analysis/component";
import { charGroup } from "../../../analysis/tokenizers/char-group";
import { keyword } from "../../../analysis/tokenizers/keyword";
import { letter, lowercase, whitespace } from "../../../analysis/tokenizers/character-runs";
import { edgeNgram, ngram } from "../../../analysis/tokenizers/ngram";
import { pathHierarchy } from "../../../analysis/tokenizers/path-hierarchy";
import { pattern } from "../../../analysis/tokenizers/pattern";
import { standard } from "../../../analysis/tokenizers/standard";
import { onDemand, Registry } from "../../../parameters";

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
    PathHierarchy: pathHierarchy,
    ...onDemand(
      "classic simple_pattern simple_pattern_split",
      async () => (await import("./rare")).RARE_TOKENIZERS,
    ),
    ...onDemand("uax_url_email", async () => ({
      uax_url_email: (await import("../../../analysis/tokenizers/url-email")).urlEmail,
    })),
  },
  "edgeNGram nGram thai",
);
