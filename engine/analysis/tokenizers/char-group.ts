import { type ComponentType, defineComponent } from "../component";
import type { Tokenizer } from "../stages";
import { optional } from "../../parameters";
import type { CharacterSet } from "../../patterns/java/character-sets";
import { malformedRule, unescapeRule } from "../rules";
import { strings } from "../setting-kinds";
import { CHARACTER_KINDS, runTokenizer } from "./character-runs";
import { checkedTokenLength, maxTokenLength } from "./standard";

function separators(entries: readonly string[]): CharacterSet {
  const sets = [...new Set(entries)].flatMap((entry) => CHARACTER_KINDS.get(entry) ?? []);
  const codes = new Set(
    entries
      .filter((entry) => !CHARACTER_KINDS.has(entry))
      .map((entry) => {
        const character = /^\\[\\ntrbfu]/.test(entry) ? unescapeRule(entry) : entry;
        if (character.length === 1) return character.charCodeAt(0);
        throw malformedRule(
          entry,
          `must be one character, or one of [${[...CHARACTER_KINDS.keys()].join(", ")}]`,
        );
      }),
  );
  return (code) => codes.has(code) || sets.some((set) => set(code));
}

export const charGroup: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at the characters that you list.",
  parameters: {
    tokenize_on_chars: optional(
      strings,
      "Single characters, or `whitespace`, `letter`, `digit`, `punctuation` and `symbol`.",
      [],
    ),
    max_token_length: maxTokenLength,
  },
  create(values, context) {
    const isSeparator = separators(values.tokenize_on_chars);
    return runTokenizer(
      (code) => !isSeparator(code),
      checkedTokenLength(values.max_token_length, context),
    );
  },
});
