import * as is from "./word-classes";
import { wordClassOf } from "./word-table";

const JOINER = 0x200d;
const AS_TEXT = 0xfe0e;
const AS_EMOJI = 0xfe0f;
const KEYCAP = 0x20e3;
const LAST_TAG = 0xe007f;

// The states of a word, named for what was read last. Those from IN_LETTERS on may end it.
const [DEAD, AT_START, PAST_LETTER_LINK, PAST_DIGIT_LINK, PAST_HEBREW_QUOTES] = [0, 1, 2, 3, 4];
const [IN_LETTERS, IN_HEBREW, IN_DIGITS, IN_KATAKANA, PAST_CONNECTOR, PAST_PART] = [
  5, 6, 7, 8, 9, 10,
];

/** The next state, at `state * 16 + role`. */
const TRANSITIONS = new Uint8Array(11 * 16);

function allow(from: number[], roles: number[], to: number): void {
  for (const state of from) for (const role of roles) TRANSITIONS[state * 16 + role] = to;
}

const OPEN = [AT_START, IN_LETTERS, IN_HEBREW, IN_DIGITS, PAST_CONNECTOR, PAST_PART];
allow(OPEN, [is.LETTER, is.HANGUL], IN_LETTERS);
allow(OPEN, [is.HEBREW], IN_HEBREW);
allow([...OPEN, PAST_DIGIT_LINK], [is.DIGIT], IN_DIGITS);
allow([...OPEN, IN_KATAKANA], [is.CONNECTOR], PAST_CONNECTOR);
allow([AT_START], [is.CONNECTOR], AT_START);
allow([AT_START, IN_KATAKANA, PAST_CONNECTOR], [is.KATAKANA], IN_KATAKANA);
allow([IN_LETTERS, IN_HEBREW], [is.BETWEEN_LETTERS, is.BETWEEN_EITHER], PAST_LETTER_LINK);
allow([IN_LETTERS], [is.SINGLE_QUOTE], PAST_LETTER_LINK);
allow([PAST_LETTER_LINK], [is.LETTER, is.HANGUL, is.HEBREW], IN_LETTERS);
allow([IN_DIGITS], [is.BETWEEN_DIGITS, is.BETWEEN_EITHER, is.SINGLE_QUOTE], PAST_DIGIT_LINK);
allow([IN_HEBREW], [is.SINGLE_QUOTE], PAST_PART);
allow([IN_HEBREW], [is.DOUBLE_QUOTE], PAST_HEBREW_QUOTES);
allow([PAST_HEBREW_QUOTES], [is.HEBREW], PAST_PART);

const LETTER_ROLES = (1 << is.LETTER) | (1 << is.HANGUL) | (1 << is.HEBREW) | (1 << is.KATAKANA);

/**
 * Finds the longest token at a place, by Unicode's word boundaries (UAX #29) as Lucene has them:
 * an emoji sequence, a run of a South-East Asian script and a single ideograph are tokens too.
 */
export class WordBreaker {
  /** The type of the token last found. */
  type: string = "";
  private limit: number = 0;

  constructor(private readonly text: string) {}

  /** The token's end, at most `limit`; `start` if no token starts there. */
  tokenEnd(start: number, limit: number): number {
    this.limit = limit;
    const bits = this.classAt(start);
    let end = this.wordEnd(start);
    // Of two matches of one length, an emoji beats a word, and a word beats the rest.
    const emojiEnd = Math.max(this.emojiEnd(start), this.keycapEnd(start), this.flagEnd(start));
    if (emojiEnd >= end) [end, this.type] = [emojiEnd, "<EMOJI>"];
    if (bits & is.SOUTHEAST_ASIAN) {
      let runEnd = start;
      while (this.classAt(runEnd) & is.SOUTHEAST_ASIAN) runEnd = this.pastCluster(runEnd);
      if (runEnd > end) [end, this.type] = [runEnd, "<SOUTHEAST_ASIAN>"];
    } else if (bits & (is.HAN | is.HIRAGANA) && end === start) {
      end = this.pastCluster(start);
      this.type = bits & is.HAN ? "<IDEOGRAPHIC>" : "<HIRAGANA>";
    }
    return end;
  }

  /**
   * Where to try next if no token starts at `start`. Underscores and joiners make a token only with
   * what follows them, so of a run of them only those within `maxLength` of its end need trying.
   */
  nextStart(start: number, maxLength: number): number {
    const isFiller = (code: number): boolean =>
      this.text.charCodeAt(start) === JOINER
        ? code === JOINER
        : (wordClassOf(code) & is.ROLE) === is.CONNECTOR;
    let end = start;
    while (end < this.text.length && isFiller(this.text.charCodeAt(end))) end++;
    const hasMarks = (wordClassOf(this.text.codePointAt(end) ?? 0) & is.ROLE) === is.EXTENDER;
    const isHopeless = !hasMarks && end - start < maxLength - 2;
    return Math.max(start + 1, isHopeless ? end : end - maxLength + 1);
  }

  private wordEnd(start: number): number {
    let end = start;
    let roles = 0;
    let rolesInWord = 0;
    for (let at = start, state = AT_START; ;) {
      const role = this.classAt(at) & is.ROLE;
      state = TRANSITIONS[state * 16 + role];
      if (state === DEAD) break;
      roles |= 1 << role;
      at = this.pastCluster(at);
      if (state < IN_LETTERS) continue;
      end = at;
      rolesInWord = roles;
    }
    if (rolesInWord === 1 << is.HANGUL) this.type = "<HANGUL>";
    else if (rolesInWord === 1 << is.KATAKANA) this.type = "<KATAKANA>";
    else this.type = rolesInWord & LETTER_ROLES ? "<ALPHANUM>" : "<NUM>";
    return end;
  }

  /** Pictographs and skin tones, chained by zero-width joiners. */
  private emojiEnd(start: number): number {
    let end = start;
    for (let at = start, isFirst = true; ; isFirst = false) {
      const isSkinTone = this.codeAt(at) >= 0x1f3fb && this.codeAt(at) <= 0x1f3ff;
      while (this.codeAt(at) === JOINER) at++;
      if (!isSkinTone && !(this.classAt(at) & is.PICTOGRAPH)) return end;
      at = end = this.pastEmojiCluster(at);
      if (!isSkinTone && this.codeAt(end) === AS_EMOJI) {
        end++;
        if (isFirst && this.tagsEnd(end) > end) return this.tagsEnd(end);
        if (this.codeAt(end) !== JOINER) return end;
        at = end + 1;
      } else if (this.codeAt(end - 1) !== JOINER) return end;
    }
  }

  /** The invisible letters that name a region's flag. */
  private tagsEnd(start: number): number {
    let at = start;
    while (this.codeAt(at) >= 0xe0020 && this.codeAt(at) < LAST_TAG) at += 2;
    return at > start && this.codeAt(at) === LAST_TAG ? at + 2 : start;
  }

  private keycapEnd(start: number): number {
    const base = this.codeAt(start);
    if (base !== 0x23 && base !== 0x2a && (base < 0x30 || base > 0x39)) return start;
    const end = this.pastEmojiCluster(start);
    if (this.codeAt(end) === AS_EMOJI && this.codeAt(end + 1) === KEYCAP) {
      return this.pastEmojiCluster(end + 1);
    }
    return this.text.slice(start, end).includes("\u20e3") ? end : start;
  }

  private flagEnd(start: number): number {
    if ((this.classAt(start) & is.ROLE) !== is.FLAG_HALF) return start;
    const second = this.pastCluster(start);
    return (this.classAt(second) & is.ROLE) === is.FLAG_HALF ? this.pastCluster(second) : start;
  }

  /** Past one character and the marks on it. */
  private pastCluster(start: number): number {
    let at = start;
    do at += this.codeAt(at) > 0xffff ? 2 : 1;
    while ((this.classAt(at) & is.ROLE) === is.EXTENDER);
    return at;
  }

  /** The same, but stops at a presentation selector. */
  private pastEmojiCluster(start: number): number {
    for (let at = start; ;) {
      at += this.codeAt(at) > 0xffff ? 2 : 1;
      const code = this.codeAt(at);
      const isMark = (wordClassOf(code) & is.ROLE) === is.EXTENDER;
      if (!isMark || code === AS_TEXT || code === AS_EMOJI) return at;
    }
  }

  private classAt(at: number): number {
    return wordClassOf(this.codeAt(at));
  }

  /** 0, which belongs to no token, for a character that does not fit before the limit. */
  private codeAt(at: number): number {
    if (at >= this.limit) return 0;
    const code = this.text.codePointAt(at) ?? 0;
    return code > 0xffff && at + 1 === this.limit ? 0 : code;
  }
}
