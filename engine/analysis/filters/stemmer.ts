import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { unsupported } from "../../errors";
import { kinds, optional } from "../../parameters";
import {
  porterFilter,
  possessiveFilter,
  SNOWBALL_LANGUAGES,
  snowballFilter,
  stemming,
} from "../stemmers";
import { minimalStem } from "../stemmers/light-english";

const STEMMERS = new Map<string, () => TokenFilter>([
  ...SNOWBALL_LANGUAGES.map((language) => [language, () => snowballFilter(language)] as const),
  ["english", () => porterFilter],
  ["porter", () => porterFilter],
  ["porter2", () => snowballFilter("english")],
  ["minimal_english", () => stemming(minimalStem)],
  ["possessive_english", () => possessiveFilter],
]);

/** Every stemmer of the real server has one of these in its name. */
const REAL_STEMMER = new RegExp(
  `arabic armenian basque bengali brazilian bulgarian catalan czech danish dutch english estonian
  finnish french galician german greek hindi hungarian indonesian irish italian kp kstem latvian
  lithuanian lovins nepali norwegian nynorsk persian portuguese romanian russian serbian sorani
  spanish swedish tamil turkish yiddish`.replace(/\s+/g, "|"),
);

export const stemmer: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts words to their stems, so that `foxes` finds `fox`.",
  parameters: {
    language: optional(
      kinds.string,
      `One of ${[...STEMMERS.keys()].join(", ")}. Default: english.`,
    ),
    name: optional(kinds.string, "Another name for `language`.", "english"),
  },
  create({ name, language = name }, context) {
    const create = STEMMERS.get(language.toLowerCase());
    if (!create && REAL_STEMMER.test(language.toLowerCase()))
      throw unsupported(`the [${language}] stemmer`);
    demand(create !== undefined, context, `names [${language}], for which there is no stemmer`);
    return create();
  },
});
