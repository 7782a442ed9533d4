import { compilePattern, type Pattern } from "./automaton";
import type { Expression } from "./expression";

/** `*` is any run of characters and `?` is any one. A backslash makes the next one plain. */
export function compileWildcard(wildcard: string, ignoresCase: boolean = false): Pattern {
  return compilePattern(["wildcard", wildcard, ignoresCase], (algebra) => {
    const parts: Expression[] = [];
    for (const [piece] of wildcard.matchAll(/\\?./gsu)) {
      if (piece === "*") parts.push(algebra.anything);
      else if (piece === "?") parts.push(algebra.anyCharacter);
      else parts.push(algebra.character([...piece].at(-1)?.codePointAt(0) ?? 0, ignoresCase));
    }
    return algebra.sequence(parts);
  });
}

/** The wildcard that matches only `text`. */
export function escapeWildcard(text: string): string {
  return text.replace(/[*?\\]/g, "\\$&");
}
