import { definePart } from "../../runtime";
import { languageCue } from "./parts";
import type { Rewrite } from "./rules";

export { STOP_LIST_LANGUAGES, stopList } from "./stop-list";

type Part<Module> = () => Module;

function part<Module>(languages: string, load: () => Promise<Module>): Part<Module> {
  return definePart(languageCue(languages), load);
}

const arabicScript = part("arabic persian sorani", () => import("./arabic-script"));
const bulgarian = part("bulgarian", () => import("./bulgarian"));
const czech = part("czech", () => import("./czech"));
const estonian = part("estonian", () => import("./estonian"));
const french = part("french", () => import("./french"));
const german = part("german", () => import("./german"));
const greek = part("greek", () => import("./greek"));
const indic = part("indic hindi bengali", () => import("./indic"));
const indonesian = part("indonesian", () => import("./indonesian"));
const krovetz = definePart(/kstem|light_?english/, () => import("./krovetz"));
const latvian = part("latvian", () => import("./latvian"));
const light = part(
  "finn?ish hungarian italian norwegian nynorsk russian spanish swedish",
  () => import("./light-stemmers"),
);
const portuguese = part("portuguese brazilian", () => import("./portuguese"));
const spellings = part("scandinavian serbian romanian", () => import("./spellings"));

/** The stemmers that are not Snowball's, by their names in the `stemmer` filter. */
export const RULE_STEMMERS: Readonly<Record<string, () => Rewrite>> = {
  arabic: () => arabicScript().stemArabic,
  bengali: () => indic().stemBengali,
  brazilian: () => portuguese().brazilian,
  bulgarian: () => bulgarian().stem,
  czech: () => czech().stem,
  estonian: () => estonian().stem,
  greek: () => greek().stem,
  hindi: () => indic().stemHindi,
  indonesian: () => indonesian().stem,
  kstem: () => krovetz().stem,
  latvian: () => latvian().stem,
  light_english: () => krovetz().stem,
  light_finnish: () => light().finnish,
  light_french: () => french().light,
  light_german: () => german().light,
  light_hungarian: () => light().hungarian,
  light_italian: () => light().italian,
  light_norwegian: () => light().bokmaal,
  light_nynorsk: () => light().nynorsk,
  light_portuguese: () => portuguese().light,
  light_russian: () => light().russian,
  light_spanish: () => light().spanish,
  light_swedish: () => light().swedish,
  minimal_french: () => french().minimal,
  minimal_german: () => german().minimal,
  minimal_norwegian: () => light().minimalBokmaal,
  minimal_nynorsk: () => light().minimalNynorsk,
  minimal_portuguese: () => portuguese().minimal,
  persian: () => arabicScript().stemPersian,
  sorani: () => arabicScript().stemSorani,
};

export const caumannsStemmer = (): Rewrite => german().caumanns;

export const NORMALIZERS = {
  arabic: (): Rewrite => arabicScript().normalizeArabic,
  bengali: (): Rewrite => indic().normalizeBengali,
  german: (): Rewrite => german().normalize,
  hindi: (): Rewrite => indic().normalizeHindi,
  indic: (): Rewrite => indic().normalizeIndic,
  persian: (): Rewrite => arabicScript().normalizePersian,
  romanian: (): Rewrite => spellings().normalizeRomanian,
  scandinavian: (): Rewrite => spellings().normalizeScandinavian,
  scandinavianFolding: (): Rewrite => spellings().foldScandinavian,
  serbian: (): Rewrite => spellings().normalizeSerbian,
  sorani: (): Rewrite => arabicScript().normalizeSorani,
};
