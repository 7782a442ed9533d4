import { characterSet } from "../../patterns/java/character-sets";
import { characterRules, malformedRule, splitRule, unescapeRule } from "../rules";

export interface DelimiterSettings {
  readonly generate_word_parts: boolean;
  readonly generate_number_parts: boolean;
  readonly catenate_words: boolean;
  readonly catenate_numbers: boolean;
  readonly catenate_all: boolean;
  readonly split_on_case_change: boolean;
  readonly split_on_numerics: boolean;
  readonly stem_english_possessive: boolean;
  readonly preserve_original: boolean;
  readonly protected_words: readonly string[];
  readonly type_table?: readonly string[];
}

const [LOWER, UPPER, ALPHA, DIGIT, DELIMITER] = [1, 2, 3, 4, 8];
const TYPE_NAMES = new Map(
  Object.entries({ LOWER, UPPER, ALPHA, DIGIT, ALPHANUM: ALPHA | DIGIT, SUBWORD_DELIM: DELIMITER }),
);

const TYPE_SETS = [
  [characterSet("\\p{Ll}"), LOWER],
  [characterSet("\\p{Lu}"), UPPER],
  [characterSet("\\p{L}\\p{M}"), ALPHA],
  [characterSet("\\p{N}"), DIGIT],
  [characterSet("\\p{Cs}"), ALPHA | DIGIT],
] as const;

/** Where the real server's own table of Latin-1 departs from the Unicode categories. */
const DEFAULT_TYPES = new Map(
  [..."ªº²³¹¼½¾"].map((character, at) => [character, at < 2 ? LOWER : DELIMITER]),
);

function readTypes(rules: readonly string[]): Map<string, number> {
  return new Map(
    characterRules(rules).map((rule) => {
      const [left, name] = splitRule(rule);
      const [character, type] = [unescapeRule(left), TYPE_NAMES.get(name)];
      if (character.length === 1 && type) return [character, type];
      throw malformedRule(
        rule,
        `must give one character one of [${[...TYPE_NAMES.keys()].join(", ")}]`,
      );
    }),
  );
}

/** A part of a word, or several of them joined. */
export interface Piece {
  readonly kind: "part" | "run" | "all";
  readonly term: string;
  readonly start: number;
  readonly end: number;
  /** Whether the settings make it a token. */
  readonly isWanted: boolean;
  /** Whether it is a run that ended because the next part is of another type. */
  readonly isCutShort?: boolean;
}

export interface Part {
  readonly start: number;
  readonly end: number;
  readonly type: number;
}

export class Splitter {
  private readonly types: ReadonlyMap<string, number>;
  private readonly protectedWords: ReadonlySet<string>;

  constructor(readonly settings: DelimiterSettings) {
    this.types = settings.type_table ? readTypes(settings.type_table) : DEFAULT_TYPES;
    this.protectedWords = new Set(settings.protected_words);
  }

  /** `undefined` for a word that stays as it is. */
  parts(word: string): Part[] | undefined {
    if (this.protectedWords.has(word)) return undefined;
    const types = Array.from({ length: word.length }, (_, at) => this.typeAt(word, at));
    const parts: Part[] = [];
    for (let start = 0, end; start < word.length; start = end) {
      end = start + 1;
      if (types[start] === DELIMITER) continue;
      while (end < word.length && !this.isBreak(types[end - 1], types[end])) end++;
      parts.push({ start, end, type: types[start] <= ALPHA ? ALPHA : types[start] });
      const isPossessive =
        types[end - 1] & ALPHA &&
        /^'[sS]/.test(word.slice(end, end + 2)) &&
        (types[end + 2] ?? DELIMITER) === DELIMITER;
      if (isPossessive && this.settings.stem_english_possessive) end += 2;
    }
    return parts[0]?.start === 0 && parts[0].end === word.length ? undefined : parts;
  }

  /** Each part, and each join straight after the last of its parts. A lone part is always wanted. */
  *pieces(word: string, parts: readonly Part[]): Generator<Piece> {
    const { settings } = this;
    const isMade = (type: number): boolean =>
      fits(type, settings.generate_word_parts, settings.generate_number_parts);
    const join = (kind: Piece["kind"], joined: readonly Part[], isWanted: boolean): Piece => ({
      kind,
      term: joined.map(({ start, end }) => word.slice(start, end)).join(""),
      start: joined[0].start,
      end: joined[joined.length - 1].end,
      isWanted,
    });
    if (parts.length === 1) return yield join("part", parts, true);
    let run: Part[] = [];
    let lastRunLength = 0;
    const endRun = (): Piece => {
      const piece = join("run", run, run.length > 1 || !isMade(run[0].type));
      [lastRunLength, run] = [run.length, []];
      return piece;
    };
    for (const part of parts) {
      if (run.length > 0 && (run[0].type & part.type) === 0)
        yield { ...endRun(), isCutShort: true };
      if (fits(part.type, settings.catenate_words, settings.catenate_numbers)) run.push(part);
      yield join("part", [part], isMade(part.type));
    }
    if (run.length > 0) yield endRun();
    if (settings.catenate_all && parts.length > lastRunLength) yield join("all", parts, true);
  }

  private typeAt(word: string, at: number): number {
    const code = word.charCodeAt(at);
    return this.types.get(word[at]) ?? TYPE_SETS.find(([set]) => set(code))?.[1] ?? DELIMITER;
  }

  private isBreak(before: number, after: number): boolean {
    if (before & after) return false;
    if (before & ALPHA && after & ALPHA)
      return this.settings.split_on_case_change && !(before & UPPER);
    return after === DELIMITER || this.settings.split_on_numerics;
  }
}

function fits(type: number, takesWords: boolean, takesNumbers: boolean): boolean {
  return (takesWords && (type & ALPHA) !== 0) || (takesNumbers && (type & DIGIT) !== 0);
}
