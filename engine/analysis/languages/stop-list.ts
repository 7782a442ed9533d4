import { conventions } from "../../runtime";
import { byLanguage } from "./parts";

/** Each file is one string, with bars between its words. */
const LISTS = byLanguage({
  arabic: () => import("./stop-lists/arabic.json"),
  armenian: () => import("./stop-lists/armenian.json"),
  basque: () => import("./stop-lists/basque.json"),
  bengali: () => import("./stop-lists/bengali.json"),
  brazilian: () => import("./stop-lists/brazilian.json"),
  bulgarian: () => import("./stop-lists/bulgarian.json"),
  catalan: () => import("./stop-lists/catalan.json"),
  cjk: () => import("./stop-lists/cjk.json"),
  czech: () => import("./stop-lists/czech.json"),
  danish: () => import("./stop-lists/danish.json"),
  dutch: () => import("./stop-lists/dutch.json"),
  estonian: () => import("./stop-lists/estonian.json"),
  finnish: () => import("./stop-lists/finnish.json"),
  french: () => import("./stop-lists/french.json"),
  galician: () => import("./stop-lists/galician.json"),
  german: () => import("./stop-lists/german.json"),
  greek: () => import("./stop-lists/greek.json"),
  hindi: () => import("./stop-lists/hindi.json"),
  hungarian: () => import("./stop-lists/hungarian.json"),
  indonesian: () => import("./stop-lists/indonesian.json"),
  irish: () => import("./stop-lists/irish.json"),
  italian: () => import("./stop-lists/italian.json"),
  latvian: () => import("./stop-lists/latvian.json"),
  lithuanian: () => import("./stop-lists/lithuanian.json"),
  norwegian: () => import("./stop-lists/norwegian.json"),
  persian: () => import("./stop-lists/persian.json"),
  portuguese: () => import("./stop-lists/portuguese.json"),
  romanian: () => import("./stop-lists/romanian.json"),
  russian: () => import("./stop-lists/russian.json"),
  serbian: () => import("./stop-lists/serbian.json"),
  sorani: () => import("./stop-lists/sorani.json"),
  spanish: () => import("./stop-lists/spanish.json"),
  swedish: () => import("./stop-lists/swedish.json"),
  thai: () => import("./stop-lists/thai.json"),
  turkish: () => import("./stop-lists/turkish.json"),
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
