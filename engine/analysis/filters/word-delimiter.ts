import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional } from "../../parameters";
import { definePart } from "../../runtime";
import { fileOf, strings } from "../setting-kinds";

const delimiterPart = definePart(/word_delimiter/, () => import("../word-delimiter/layouts"));

const PARAMETERS = {
  generate_word_parts: optional(kinds.boolean, "Give the parts made of letters.", true),
  generate_number_parts: optional(kinds.boolean, "Give the parts made of digits.", true),
  catenate_words: optional(kinds.boolean, "Also join runs of letters: `wi-fi` to `wifi`.", false),
  catenate_numbers: optional(
    kinds.boolean,
    "Also join runs of digits: `500-42` to `50042`.",
    false,
  ),
  catenate_all: optional(kinds.boolean, "Also join all the parts.", false),
  split_on_case_change: optional(kinds.boolean, "Split `PowerShot`.", true),
  split_on_numerics: optional(kinds.boolean, "Split `j2se`.", true),
  stem_english_possessive: optional(kinds.boolean, "Remove `'s` from each part.", true),
  preserve_original: optional(kinds.boolean, "Keep the whole token too.", false),
  protected_words: optional(strings, "Tokens never to split.", []),
  protected_words_path: fileOf("protected_words"),
  type_table: optional(
    strings,
    "Rules such as `- => ALPHA`, which say what a character counts as.",
  ),
  type_table_path: fileOf("type_table"),
};

export const wordDelimiter: ComponentType<TokenFilter> = defineComponent({
  help: "Splits tokens at punctuation, changes of case, and digits.",
  parameters: PARAMETERS,
  create(values): TokenFilter {
    const { Splitter, splitFlat } = delimiterPart();
    const splitter = new Splitter(values);
    return {
      usesKeywords: true,
      forSynonyms: "refuse",
      apply: (stream) => splitFlat(stream, splitter),
    };
  },
});

export const wordDelimiterGraph: ComponentType<TokenFilter> = defineComponent({
  help: "The same, with positions that are right for phrases.",
  parameters: {
    ...PARAMETERS,
    adjust_offsets: optional(kinds.boolean, "Give each part its own offsets.", true),
    ignore_keywords: optional(kinds.boolean, "Leave tokens marked as keywords whole.", false),
  },
  create(values): TokenFilter {
    const { Splitter, splitAsGraph } = delimiterPart();
    const splitter = new Splitter(values);
    return {
      usesKeywords: true,
      forSynonyms: "refuse",
      apply: (stream) => splitAsGraph(stream, splitter, values),
    };
  },
});
