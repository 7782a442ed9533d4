import { FOLDINGS } from "./folding.generated";

const FOLDED = new Map(
  FOLDINGS.flatMap(([ascii, sources]) => [...sources].map((source) => [source, ascii])),
);

export function foldToAscii(text: string): string {
  return text.replace(/[^\0-\x7f]/g, (character) => FOLDED.get(character) ?? character);
}
