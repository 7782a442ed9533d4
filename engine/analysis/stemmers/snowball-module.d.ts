/** What each `#stemmers/LANGUAGE` exports. scripts/steps/stemmers.mjs writes those modules. */
export default class SnowballStemmer {
  setCurrent(word: string): void;
  stem(): boolean;
  getCurrent(): string;
}
