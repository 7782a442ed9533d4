import { Registry } from "../registry";
import type { Tokenizer } from "../stages";
import { charGroup } from "./char-group";
import { keyword } from "./keyword";
import { letter } from "./letter";
import { lowercase } from "./lowercase";
import { edgeNgram, ngram } from "./ngram";
import { pathHierarchy } from "./path-hierarchy";
import { pattern } from "./pattern";
import { standard } from "./standard";
import { whitespace } from "./whitespace";

export const TOKENIZERS: Registry<Tokenizer> = new Registry(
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
