import { unsupported } from "../../errors";
import { kinds, optional } from "../../parameters";
import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import { STEMMERS } from "../stemmers";

const LACKING =
  /^(?:(?:dutch_)?kp|lovins|(?:minimal_)?galician|portuguese_rslp|spanish_plural|yiddish)$/;

/** The real server also takes `lightFrench`, and one misspelling. */
function usualName(language: string): string {
  return language
    .toLowerCase()
    .replace(/^(light|minimal|plural|possessive|dutch)(?=[a-z])/, "$1_")
    .replace("light_finish", "light_finnish");
}

export const stemmer: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts words to their stems, so that `foxes` finds `fox`.",
  parameters: {
    language: optional(
      kinds.string,
      `One of ${[...STEMMERS.keys()].sort().join(", ")}. Default: english.`,
    ),
    name: optional(kinds.string, "Another name for `language`.", "english"),
  },
  create({ name, language = name }, context) {
    if (LACKING.test(usualName(language))) throw unsupported(`the [${language}] stemmer`);
    const create = STEMMERS.get(usualName(language));
    demand(create !== undefined, context, `names [${language}], for which there is no stemmer`);
    return create();
  },
});
