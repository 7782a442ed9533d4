import { type ComponentType, defineComponent } from "../component";
import { JsonObject } from "../../json";
import { kinds, optional, required } from "../../parameters";
import { fileOf, strings } from "../setting-kinds";
import { normalizing, type TokenFilter } from "../stages";
import { wordTest } from "../stop-words";

export const FRENCH_ARTICLES: string[] = "l m t qu n s j d c jusqu quoiqu lorsqu puisqu".split(" ");

export const elision: ComponentType<TokenFilter> = defineComponent({
  help: "Removes an article that an apostrophe joins to its word: `l'avion` to `avion`.",
  needsDefinition: true,
  preset: JsonObject.of({ articles: FRENCH_ARTICLES, articles_case: true }),
  parameters: {
    articles_path: fileOf("articles"),
    articles: required(strings, "The articles, without their apostrophes."),
    articles_case: optional(kinds.boolean, "Match them in any case.", false),
  },
  create: (values) => eliding(values.articles, values.articles_case),
});

export function eliding(articles: readonly string[], ignoreCase: boolean = true): TokenFilter {
  const isArticle = wordTest(articles, ignoreCase);
  return normalizing((term) => {
    const at = term.search(/['’]/);
    return at >= 0 && isArticle(term.slice(0, at)) ? term.slice(at + 1) : term;
  });
}
