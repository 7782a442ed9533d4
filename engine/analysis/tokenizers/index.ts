import { Registry } from "../registry";
import type { Tokenizer } from "../stages";
import { keyword } from "./keyword";
import { standard } from "./standard";

export const TOKENIZERS: Registry<Tokenizer> = new Registry(
  "tokenizer",
  { keyword, standard },
  `char_group classic edge_ngram letter lowercase ngram path_hierarchy pattern simple_pattern
  simple_pattern_split thai uax_url_email whitespace`,
);
