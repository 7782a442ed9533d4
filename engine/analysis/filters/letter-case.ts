import { kinds, optional } from "../../parameters";
import { lowerCase, upperCase } from "../../strings/letter-case";
import { type ComponentType, defineComponent } from "../component";
import { normalizing, type TokenFilter } from "../stages";
import { lowercaseFilter } from "../standard";

const [MARKED_GREEK, PLAIN_GREEK] = ["ςάέήίϊΐύϋΰόώ\u03a2", "σαεηιιιυυυοως"];

const BY_LANGUAGE = {
  greek: (term: string): string =>
    lowerCase(term).replace(
      /[ΐ-ώ]/g,
      (letter) => PLAIN_GREEK[MARKED_GREEK.indexOf(letter)] ?? letter,
    ),
  irish: (term: string): string =>
    term.replace(/^[nt](?=[AEIOUÁÉÍÓÚ])/, "$&-").replace(/[^\ud800-\udfff]+/g, lowerCase),
  // A capital I loses its dot, unless a dot follows it as a mark.
  turkish: (term: string): string =>
    lowerCase(term.replace(/I(\p{Mn}*?)\u0307/gu, "i$1").replaceAll("I", "ı")),
};

export function lowercaseIn(language: keyof typeof BY_LANGUAGE): TokenFilter {
  return normalizing(BY_LANGUAGE[language]);
}

export const lowercase: ComponentType<TokenFilter> = defineComponent({
  help: "Changes each token to lower case.",
  parameters: {
    language: optional(
      kinds.choice("greek", "irish", "turkish"),
      "A language with rules of its own.",
    ),
  },
  create: ({ language }) => (language ? lowercaseIn(language) : lowercaseFilter),
});

export const uppercase: ComponentType<TokenFilter> = defineComponent({
  help: "Changes each token to upper case.",
  parameters: {},
  create: () => normalizing(upperCase),
});
