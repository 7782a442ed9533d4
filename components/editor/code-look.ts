import type { TokenKind } from "@/lib/console";

// Static code and the editor share these, so that one takes the other's place without a shift.

export const CODE_CLASS: string = "font-mono text-[0.8125rem]/5 [font-variant-ligatures:none]";

export const TOKEN_CLASSES: Readonly<Record<TokenKind, string>> = {
  method: "font-semibold text-syntax-keyword",
  path: "font-medium",
  key: "text-syntax-key",
  string: "text-syntax-string",
  number: "text-syntax-number",
  literal: "text-syntax-keyword",
  punctuation: "text-syntax-punctuation",
  comment: "text-syntax-comment",
  variable: "text-syntax-keyword",
  other: "",
};

/** What stands for the numbers of a folded vector. */
export const FOLD_CLASS: string = "whitespace-pre text-syntax-comment";

const MAX_HANGING_INDENT = 20;

/** In characters: a line that wraps goes on a little to the right of where it began. */
export function hangingIndent(line: string): number {
  return Math.min(line.slice(0, MAX_HANGING_INDENT).search(/[^ ]|$/) + 2, MAX_HANGING_INDENT);
}
