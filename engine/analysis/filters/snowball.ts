import { type BuildContext, type ComponentType, defineComponent, demand } from "../component";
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
  create: ({ name, language = name }, context) => namedSnowballFilter(language, context),
});

export function namedSnowballFilter(language: string, context: BuildContext): TokenFilter {
  const key = language.charAt(0).toLowerCase() + language.slice(1);
  if (/^(?:kp|lovins|yiddish)$/.test(key)) throw unsupported(`the [${language}] Snowball stemmer`);
  demand(SNOWBALL_LANGUAGES.includes(key), context, `names [${language}], which Snowball lacks`);
  return snowballFilter(key);
}
