// What the word breaker knows of a character. The low four bits are its role in a word.

export const ROLE: number = 15;
export const LETTER: number = 1;
export const HANGUL: number = 2;
export const HEBREW: number = 3;
export const DIGIT: number = 4;
export const KATAKANA: number = 5;
/** Such as `_`, which joins whatever is beside it. */
export const CONNECTOR: number = 6;
export const BETWEEN_LETTERS: number = 7;
export const BETWEEN_DIGITS: number = 8;
export const BETWEEN_EITHER: number = 9;
export const SINGLE_QUOTE: number = 10;
export const DOUBLE_QUOTE: number = 11;
/** Marks, joiners and format characters, which belong to the character before them. */
export const EXTENDER: number = 12;
export const FLAG_HALF: number = 13;

export const HAN: number = 16;
export const HIRAGANA: number = 32;
export const SOUTHEAST_ASIAN: number = 64;
export const PICTOGRAPH: number = 128;
