// Where Java's BreakIterator cuts text. Its rules are older than Unicode's, and differ from them.
import { gallop } from "../../store";

const SPACE = String.raw`\t\r\f\n\u2028\p{Zs}`;
const CLOSER = String.raw`\p{Pe}\p{Pf}"'`;
const PERIOD = String.raw`.\uff0e`;
const TERMINATOR = String.raw`!?\u3002\uff01\uff1f`;

const SENTENCE_END = new RegExp(
  String.raw`\u2029|[\u0964\u0965][${SPACE}]*` +
    String.raw`|[${TERMINATOR}][${TERMINATOR}${PERIOD}${CLOSER}]*[${SPACE}]*\u2029?` +
    String.raw`|([${PERIOD}][${PERIOD}${CLOSER}]*)([${SPACE}]*)`,
  "gu",
);
const SYMBOL = String.raw`[^\p{L}\p{N}\p{Mn}\p{Ps}\p{Pi},\u2029${SPACE}${CLOSER}${PERIOD}${TERMINATOR}]`;
const OPENER = String.raw`\p{Ps}\p{Pi}"'`;
const LETTER = /\p{L}/uy;
const CAPITAL = /[\p{Lu}\p{Lt}\p{Lm}\p{Lo}]/uy;
const SYMBOLS_AND_LETTER = new RegExp(String.raw`(?:[${OPENER}]|${SYMBOL})+\p{L}`, "uy");
const ONE_SYMBOL = new RegExp(SYMBOL, "uy");
const PERIOD_AND_SYMBOL = new RegExp(
  String.raw`[${PERIOD}][\p{Pe}\p{Pf}]*(?:["']+(?!["']))?[${SPACE}]*[${OPENER}]{0,8}${SYMBOL}`,
  "gu",
);

const KANJI = String.raw`\u3005\u4e00-\u9fa5\uf900-\ufa2d`;
const KATAKANA = String.raw`\u30a1-\u30fa\u30fd\u30fe`;
const HIRAGANA = String.raw`\u3041-\u3094\u309d\u309e`;
const KANA_MARK = String.raw`\u3099-\u309c\u30fb\u30fc`;
const MARK = String.raw`[\p{Mn}\p{Me}\p{Cf}]`;
const LETTERS = String.raw`(?:(?![${KANJI}${KATAKANA}${HIRAGANA}${KANA_MARK}])[\p{L}\p{Mc}]${MARK}*)+`;
const WORD = String.raw`${LETTERS}(?:[\p{Pd}\p{Pc}\u2027"'.]${LETTERS})*[\u0964\u0965]?`;
const NUMBER = String.raw`\p{N}+(?:["',\u066b.]\p{N}+)*`;
const AFTER_NUMBER = String.raw`[%&\u00a2\u066a\u2030\u2031]`;

const WORD_SEGMENT = new RegExp(
  [
    String.raw`(?:(?!\u00a2)[\p{Sc}#.](?=\p{N}))?(?:${WORD}|${NUMBER})+(?:(?<=\p{N})${AFTER_NUMBER})?`,
    String.raw`[\p{Zs}\t]+\r?[\n\f\u2028\u2029]?|\r[\n\f\u2028\u2029]`,
    `[${KANA_MARK}]*(?:[${KATAKANA}][${KATAKANA}${KANA_MARK}]*|[${HIRAGANA}][${HIRAGANA}${KANA_MARK}]*)`,
    `[${KANA_MARK}]+|[${KANJI}]+|.${MARK}*`,
  ].join("|"),
  "gsu",
);

/** The offsets at which a text can be cut, its start and end among them. */
export class Boundaries {
  private readonly offsets: Uint32Array;

  constructor(inner: readonly number[], length: number) {
    this.offsets = Uint32Array.from([0, ...inner, length]);
  }

  /** The last one before `offset`, or the start. */
  before(offset: number): number {
    return this.offsets[Math.max(0, this.indexFrom(offset) - 1)];
  }

  /** The first one after `offset`, or the end. */
  after(offset: number): number {
    return this.offsets[Math.min(this.offsets.length - 1, this.indexFrom(offset + 1))];
  }

  private indexFrom(offset: number): number {
    return gallop(this.offsets, offset, 0, this.offsets.length);
  }
}

export function sentenceBoundaries(text: string): Boundaries {
  const follows = (pattern: RegExp, offset: number): boolean => {
    pattern.lastIndex = offset;
    return pattern.test(text);
  };
  const ends: number[] = [];
  for (const found of text.matchAll(SENTENCE_END)) {
    const [whole, period, space] = found;
    const end = found.index + whole.length;
    // A period ends a sentence only if what follows looks like the start of one.
    const opens = (): boolean =>
      (space !== "" && follows(space.length > 1 ? LETTER : CAPITAL, end)) ||
      follows(SYMBOLS_AND_LETTER, end);
    if (period === undefined || opens()) ends.push(end);
    else if (space.length > 1 && follows(ONE_SYMBOL, end))
      ends.push(found.index, found.index + period.length);
  }
  return new SentenceBoundaries(ends, text);
}

/**
 * Java remembers the last boundary that it found. When that is no help and it has to look back, it
 * also stops at a period that a symbol follows, as in `now. $40`.
 */
class SentenceBoundaries extends Boundaries {
  private known: number = Infinity;
  private readonly stops: Boundaries;
  private readonly periodOfStop: Map<number, number> = new Map();

  constructor(ends: readonly number[], text: string) {
    super(ends, text.length);
    for (const { index, 0: found } of text.matchAll(PERIOD_AND_SYMBOL)) {
      if (index > 1) this.periodOfStop.set(index + found.length, index);
    }
    this.stops = new Boundaries([...this.periodOfStop.keys()], text.length + 1);
  }

  override before(offset: number): number {
    const stop = this.known >= offset ? this.periodOfStop.get(this.stops.before(offset + 1)) : 0;
    return (this.known = Math.max(super.before(offset), stop ?? 0));
  }

  override after(offset: number): number {
    return (this.known = super.after(offset));
  }
}

export function wordBoundaries(text: string): Boundaries {
  return new Boundaries(
    Array.from(text.matchAll(WORD_SEGMENT), ({ index }) => index),
    text.length,
  );
}
