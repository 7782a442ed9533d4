import { type CharacterSet, characterSet, escapeSet } from "./character-sets";

/** A test of a place between two characters. */
export type Anchor = (text: string, at: number) => boolean;

export function isLineEnd(code: number, isUnix: boolean): boolean {
  if (code === 10) return true;
  return !isUnix && (code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029);
}

export const textStart: Anchor = (_text, at) => at === 0;
export const textEnd: Anchor = (text, at) => at === text.length;

function isInsideLineEnd(text: string, at: number, isUnix: boolean): boolean {
  return !isUnix && text[at - 1] === "\r" && text[at] === "\n";
}

export function lineStart(isUnix: boolean): Anchor {
  return (text, at) =>
    at < text.length &&
    (at === 0 ||
      (isLineEnd(text.charCodeAt(at - 1), isUnix) && !isInsideLineEnd(text, at, isUnix)));
}

/** `$`: at the end, or before a line end, which must be the last unless `isMultiline`. */
export function lineEnd(isMultiline: boolean, isUnix: boolean): Anchor {
  return (text, at) => {
    if (at === text.length) return true;
    if (!isLineEnd(text.charCodeAt(at), isUnix) || isInsideLineEnd(text, at, isUnix)) return false;
    return isMultiline || at + (isInsideLineEnd(text, at + 1, isUnix) ? 2 : 1) === text.length;
  };
}

export function codePointBefore(text: string, at: number): number {
  const pair = at >= 2 ? (text.codePointAt(at - 2) as number) : 0;
  return pair > 0xffff ? pair : text.charCodeAt(at - 1);
}

/** Past this many marks in a row, a word boundary stops looking for the letter under them. */
const MOST_MARKS = 32;

/** In Java 17, `\b` counts the letters of every script as a word's, and the marks on them. */
export function wordBoundary(isWanted: boolean, isUnicode: boolean): Anchor {
  const isBase = characterSet("\\p{L}\\p{Nd}");
  const isMark = characterSet("\\p{Mn}");
  const isWord: CharacterSet = isUnicode
    ? (escapeSet("w", true) as CharacterSet)
    : (code) => code === 0x5f || isBase(code);
  const isInWord = (text: string, code: number, at: number): boolean => {
    if (isWord(code)) return true;
    if (!isMark(code)) return false;
    let base = at;
    while (base > 0 && at - base < MOST_MARKS && isMark(text.codePointAt(base) as number)) base--;
    return isBase(text.codePointAt(base) as number);
  };
  return (text, at) => {
    const before = at > 0 && isInWord(text, codePointBefore(text, at), at - 1);
    const after = at < text.length && isInWord(text, text.codePointAt(at) as number, at);
    return (before !== after) === isWanted;
  };
}
