import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { unsupported } from "../../errors";
import { kinds, optional } from "../../parameters";
import { SNOWBALL_LANGUAGES, snowballFilter } from "../stemmers";

export const snowball: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts words to their stems with a Snowball stemmer.",
  parameters: {
    language: optional(kinds.string, `One of ${SNOWBALL_LANGUAGES.join(", ")}. Default: english.`),
    name: optional(kinds.string, "Another name for `language`.", "english"),
  },
  create({ name, language = name }) {
    const key = language.charAt(0).toLowerCase() + language.slice(1);
    if (!SNOWBALL_LANGUAGES.includes(key)) throw unsupported(`the [${language}] Snowball stemmer`);
    return snowballFilter(key);
  },
});
