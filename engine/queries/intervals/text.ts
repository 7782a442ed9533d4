import { TokenGraph } from "../text/token-graph";
import type { Word } from "../text/words";
import { anyOf, block, extended, NOTHING, sequence, type Source, withMaxGaps } from "./source";

export type Mode = "ordered" | "unordered" | "unordered_no_overlap";

/** All of the sources, with at most `maxGaps` positions between them, or any number for -1. */
export function combined(sources: readonly Source[], maxGaps: number, mode: Mode): Source {
  if (sources.length < 2) return sources[0] ?? NOTHING;
  if (mode !== "unordered_no_overlap") return withMaxGaps(maxGaps, sequence(mode, sources));
  const all = sources.reduce((left, right, at) => {
    const head = at === 1 ? left : withMaxGaps(maxGaps, left);
    return anyOf([sequence("ordered", [head, right]), sequence("ordered", [right, head])]);
  });
  return withMaxGaps(maxGaps, all);
}

/** The words of an analyzed text, with their synonyms and the holes that stop words leave. */
export function sourceOfWords(
  field: string,
  words: readonly Word[],
  maxGaps: number,
  mode: Mode,
): Source {
  const term = ({ term }: Word): Source => ({ kind: "terms", field, terms: [term] });
  const inTurn = (path: readonly Word[]): Source[] =>
    path.map((word) => extended(term(word), Math.max(0, word.increment - 1)));
  const all = (sources: readonly Source[], gaps: number, order: Mode): Source =>
    sources.length > 1 && gaps === 0 && order === "ordered"
      ? block(sources)
      : combined(sources, gaps, order);
  if (words.length === 1) return term(words[0]);
  if (words.some(({ length }) => length > 1)) {
    const sections = new TokenGraph(words).sections();
    return all(
      sections.map(({ paths }) => anyOf(paths.map((path) => all(inTurn(path), 0, "ordered")))),
      maxGaps,
      mode,
    );
  }
  const slots: Word[][] = [];
  for (const word of words) if (word.increment > 0 || !slots.at(-1)?.push(word)) slots.push([word]);
  return all(
    slots.map((slot) => extended(anyOf(slot.map(term)), Math.max(0, slot[0].increment - 1))),
    maxGaps,
    mode,
  );
}
