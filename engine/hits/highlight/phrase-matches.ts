import type { Token } from "../../analysis/analyzer";
import type { Sought } from "../../queries";
import { checkInterrupt } from "../../runtime";

export type SoughtPhrase = Extract<Sought, { kind: "phrase" }>;

/** Of so many terms at one position, as shingles are, the one that the real server meets first. */
const FIRST_MET: Readonly<Record<number, number>> = { 3: 1, 4: 3 };

/** The tokens of each occurrence of what is sought by position. */
export function occurrencesOf(sought: Sought, tokens: readonly Token[]): Token[][] {
  if (sought.kind === "placed") return sought.find(tokens);
  return sought.kind === "phrase" ? phraseMatches(sought, tokens) : [];
}

/**
 * Each occurrence of a phrase, as one token for each of its slots. Highlighters match phrases as
 * spans, which is looser than the query: with any slop, the words may come in any order.
 */
function phraseMatches({ slots, slop }: SoughtPhrase, tokens: readonly Token[]): Token[][] {
  const candidates = slots.map(({ terms }) => {
    const wanted = new Set(terms);
    const found = tokens.filter(({ term }) => wanted.has(term));
    const present = terms.filter((term) => found.some((token) => token.term === term));
    const first = present[FIRST_MET[present.length] ?? 0];
    const isFirst = ({ term }: Token): number => Number(term === first);
    return found.sort((a, b) => a.position - b.position || isFirst(b) - isFirst(a));
  });
  if (candidates.length === 0 || candidates.some((list) => list.length === 0)) return [];
  const gaps = Math.max(0, slots.at(-1)!.position - slots[0].position - slots.length + 1);
  return slop === 0 ? inOrder(candidates, gaps) : inAnyOrder(candidates, slop + gaps);
}

function inOrder(candidates: readonly Token[][], slop: number): Token[][] {
  const matches: Token[][] = [];
  const next = candidates.map(() => 0);
  for (const first of candidates[0]) {
    checkInterrupt();
    const match = [first];
    for (let slot = 1; slot < candidates.length; slot++) {
      const list = candidates[slot];
      while (next[slot] < list.length && list[next[slot]].position <= match[slot - 1].position)
        next[slot]++;
      if (next[slot] === list.length) return matches;
      match.push(list[next[slot]]);
    }
    if (match.at(-1)!.position - first.position + 1 - match.length <= slop) matches.push(match);
  }
  return matches;
}

function inAnyOrder(candidates: readonly Token[][], slop: number): Token[][] {
  const matches: Token[][] = [];
  const next = candidates.map(() => 0);
  for (;;) {
    checkInterrupt();
    const match = candidates.map((list, slot) => list[next[slot]]);
    const positions = match.map(({ position }) => position);
    const first = Math.min(...positions);
    if (Math.max(...positions) - first + 1 - match.length <= slop) matches.push(match);
    const slot = positions.indexOf(first);
    if (++next[slot] === candidates[slot].length) return matches;
  }
}
