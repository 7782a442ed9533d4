import { type ComponentType, defineComponent } from "../component";
import { JsonObject } from "../../json";
import { kinds, notSupported, optional, required } from "../../parameters";
import { strings } from "../setting-kinds";
import { normalizing, type TokenFilter } from "../stages";
import { wordTest } from "../stop-words";

const FRENCH_ARTICLES = "l m t qu n s j d c jusqu quoiqu lorsqu puisqu".split(" ");

export const elision: ComponentType<TokenFilter> = defineComponent({
  help: "Removes an article that an apostrophe joins to its word: `l'avion` to `avion`.",
  needsDefinition: true,
  preset: JsonObject.of({ articles: FRENCH_ARTICLES, articles_case: true }),
  parameters: {
    articles_path: notSupported,
    articles: required(strings, "The articles, without their apostrophes."),
    articles_case: optional(kinds.boolean, "Match them in any case.", false),
  },
  create(values) {
    const isArticle = wordTest(values.articles, values.articles_case);
    return normalizing((term) => {
      const at = term.search(/['’]/);
      return at >= 0 && isArticle(term.slice(0, at)) ? term.slice(at + 1) : term;
    });
  },
});
