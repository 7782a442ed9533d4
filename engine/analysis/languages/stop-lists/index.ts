import { conventions } from "../../../runtime";
import { byLanguage } from "../parts";

/** Each file is one string, with bars between its words. */
const LISTS = byLanguage({
  arabic: () => import("./arabic.json"),
  armenian: () => import("./armenian.json"),
  basque: () => import("./basque.json"),
  bengali: () => import("./bengali.json"),
  brazilian: () => import("./brazilian.json"),
  bulgarian: () => import("./bulgarian.json"),
  catalan: () => import("./catalan.json"),
  cjk: () => import("./cjk.json"),
  czech: () => import("./czech.json"),
  danish: () => import("./danish.json"),
  dutch: () => import("./dutch.json"),
  estonian: () => import("./estonian.json"),
  finnish: () => import("./finnish.json"),
  french: () => import("./french.json"),
  galician: () => import("./galician.json"),
  german: () => import("./german.json"),
  greek: () => import("./greek.json"),
  hindi: () => import("./hindi.json"),
  hungarian: () => import("./hungarian.json"),
  indonesian: () => import("./indonesian.json"),
  irish: () => import("./irish.json"),
  italian: () => import("./italian.json"),
  latvian: () => import("./latvian.json"),
  lithuanian: () => import("./lithuanian.json"),
  norwegian: () => import("./norwegian.json"),
  persian: () => import("./persian.json"),
  portuguese: () => import("./portuguese.json"),
  romanian: () => import("./romanian.json"),
  russian: () => import("./russian.json"),
  serbian: () => import("./serbian.json"),
  sorani: () => import("./sorani.json"),
  spanish: () => import("./spanish.json"),
  swedish: () => import("./swedish.json"),
  thai: () => import("./thai.json"),
  turkish: () => import("./turkish.json"),
});

/** What Lucene 10 changed. */
const REVISIONS: Readonly<Record<string, (word: string) => string | string[]>> = {
  romanian: (word) => [word, word.replaceAll("ş", "ș").replaceAll("ţ", "ț")],
  swedish: (word) => (word === "sitta" ? "sitt" : word),
};

export const STOP_LIST_LANGUAGES: readonly string[] = Object.keys(LISTS);

/** `language` is one of `STOP_LIST_LANGUAGES`. */
export function stopList(language: string): string[] {
  const words = LISTS[language]().default.split("|");
  const revise = conventions().revisesLanguages && REVISIONS[language];
  return revise ? words.flatMap(revise) : words;
}
