import { kinds, optional } from "../../parameters";
import { type ComponentType, defineComponent } from "../component";
import { strings } from "../setting-kinds";
import { normalizing, type TokenFilter } from "../stages";
import { newToken } from "../stream";

/** A half-width voice mark joins the kana before it, where Unicode has the two as one. */
export const widthFilter: TokenFilter = normalizing((term) =>
  term
    .replace(/[！-～･-ﾝ]/g, (character) => character.normalize("NFKC"))
    .replace(/[ウ-ヽ][ﾞﾟ]/g, (pair) =>
      pair.normalize("NFKC").length === 1 ? pair.normalize("NFKC") : pair,
    )
    .replace(/[ﾞﾟ]/g, (mark) => mark.normalize("NFKC")),
);

export const cjkWidth: ComponentType<TokenFilter> = defineComponent({
  help: "Changes full-width Latin letters and half-width katakana to their usual forms.",
  parameters: {},
  create: () => widthFilter,
});

const TYPES = {
  han: "<IDEOGRAPHIC>",
  hiragana: "<HIRAGANA>",
  katakana: "<KATAKANA>",
  hangul: "<HANGUL>",
};

interface Character {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export function bigramFilter(
  ignored: readonly string[] = [],
  hasUnigrams: boolean = false,
): TokenFilter {
  const types = Object.entries(TYPES).flatMap(([name, type]) =>
    ignored.includes(name) ? [] : type,
  );
  return {
    forSynonyms: hasUnigrams ? "refuse" : undefined,
    disablesGraph: hasUnigrams,
    apply(stream) {
      const output = stream.successor();
      let run: Character[] = [];
      const finishRun = (): void => {
        run.forEach(({ text, start, end }, at) => {
          if (hasUnigrams || run.length === 1) output.add(newToken(text, start, end, "<SINGLE>"));
          const next = run[at + 1];
          if (!next) return;
          const [increment, length] = hasUnigrams ? [0, 2] : [1, 1];
          output.add(newToken(text + next.text, start, next.end, "<DOUBLE>", increment, length));
        });
        run = [];
      };
      for (const token of stream.tokens) {
        const isPaired = types.includes(token.type);
        if (!isPaired || token.start !== run.at(-1)?.end) finishRun();
        if (!isPaired) {
          output.add(token);
          continue;
        }
        const isAligned = token.end - token.start === token.term.length;
        let start = token.start;
        for (const text of token.term) {
          run.push(isAligned ? { text, start, end: (start += text.length) } : { ...token, text });
        }
      }
      finishRun();
      return output;
    },
  };
}

export const cjkBigram: ComponentType<TokenFilter> = defineComponent({
  help: "Joins Chinese, Japanese and Korean characters into overlapping pairs.",
  parameters: {
    ignored_scripts: optional(
      strings,
      "Any of `han`, `hiragana`, `katakana` and `hangul`, to leave alone.",
      [],
    ),
    output_unigrams: optional(kinds.boolean, "Keep the single characters too.", false),
  },
  create: (values) => bigramFilter(values.ignored_scripts, values.output_unigrams),
});
