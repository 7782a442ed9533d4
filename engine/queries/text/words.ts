import type { Token } from "../../analysis";
import type { PhraseSlot } from "../primitives/sought";

/** A token of a query's text. */
export interface Word {
  readonly term: string;
  /** Positions since the word before: 0 for a synonym of it, and more than 1 after a stop word. */
  readonly increment: number;
  /** How many positions it spans. */
  readonly length: number;
}

export function wordsOf(tokens: readonly Token[]): Word[] {
  return tokens.map(({ term, position, positionLength }, at) => ({
    term,
    increment: position - (at === 0 ? -1 : tokens[at - 1].position),
    length: positionLength,
  }));
}

/** Gathers the words that share a position. */
export function slotsOf(words: readonly Word[], keepsGaps: boolean = true): PhraseSlot[] {
  const slots: { terms: string[]; position: number }[] = [];
  let position = -1;
  for (const { term, increment } of words) {
    position += keepsGaps ? increment : Math.min(increment, 1);
    if (increment === 0 && slots.length > 0) slots[slots.length - 1].terms.push(term);
    else slots.push({ terms: [term], position });
  }
  return slots;
}

/** The reverse of `slotsOf`. */
export function wordsIn(slots: readonly PhraseSlot[]): Word[] {
  return slots.flatMap(({ terms, position }, at) => {
    const increment = position - (slots[at - 1]?.position ?? -1);
    return terms.map((term, index) => ({
      term,
      increment: index === 0 ? increment : 0,
      length: 1,
    }));
  });
}
