import type { QuickFix, TextEdit } from "./parse";
import { tokenize } from "./tokens";

const CURLY_QUOTES = "“”„‟«»″";
const ODD_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000";
const INVISIBLES = "\u200b\u2060\ufeff";
const ANY = new RegExp(`[${CURLY_QUOTES}${ODD_SPACES}${INVISIBLES}]`);
const ENDS_STRING = /[\s\u200b]{0,80}(?:[:,}\]]|$)|[ \t]{0,80}\r?\n/y;

/**
 * Mends text that passed through a word processor or a web page: curly quotes around strings, and
 * non-breaking or invisible spaces between tokens. The same characters within a string are data,
 * and stay.
 */
export function lookalikeFix(source: string): QuickFix | undefined {
  if (!ANY.test(source)) return undefined;
  const edits: TextEdit[] = [];
  const replace = (start: number, insert: string): void => {
    edits.push({ start, end: start + 1, insert });
  };
  const skipped = new Map(
    tokenize(source)
      .filter(({ kind, start }) => kind === "comment" || source.startsWith('"""', start))
      .map(({ start, end }) => [start, end]),
  );
  for (let at = 0; at < source.length; at++) {
    const character = source[at];
    if (skipped.has(at)) at = (skipped.get(at) ?? 0) - 1;
    else if (ODD_SPACES.includes(character)) replace(at, " ");
    else if (INVISIBLES.includes(character)) replace(at, "");
    else if (character === '"' || CURLY_QUOTES.includes(character)) {
      const closing = closingQuote(source, at);
      if (character !== '"') replace(at, '"');
      if (CURLY_QUOTES.includes(source[closing] ?? '"')) replace(closing, '"');
      at = closing;
    }
  }
  if (edits.length === 0) return undefined;
  const hasQuotes = edits.some(({ insert }) => insert === '"');
  const hasSpaces = edits.some(({ insert }) => insert !== '"');
  const parts = [hasQuotes && "straight quotes", hasSpaces && "plain spaces"].filter(Boolean);
  return { label: `Use ${parts.join(" and ")}`, edits };
}

/** The offset of the quote that ends the string opened at `opening`, or of its line's end. */
function closingQuote(source: string, opening: number): number {
  const isStraight = source[opening] === '"';
  let curly: number | undefined;
  let at = opening + 1;
  for (; at < source.length && source[at] !== "\n"; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === '"') return endsString(source, at) ? at : (curly ?? at);
    else if (CURLY_QUOTES.includes(source[at]) && endsString(source, at)) {
      if (!isStraight) return at;
      curly ??= at;
    }
  }
  return curly ?? at;
}

function endsString(source: string, quote: number): boolean {
  ENDS_STRING.lastIndex = quote + 1;
  return ENDS_STRING.test(source);
}
