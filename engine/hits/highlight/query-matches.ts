// The unified highlighter as Elasticsearch runs it: it marks what the query matched, not its words.
import type { Token } from "../../analysis/analyzer";
import type { Sought } from "../../queries";
import { BoolPrimitive, type Primitive } from "../../queries/primitives";
import { BlockJoinPrimitive } from "../../queries/primitives/block-join";
import { SloppyCounter } from "../../queries/primitives/sloppy-counter";
import { checkInterrupt } from "../../runtime";
import type { Match } from "./highlight-job";
import type { SoughtPhrase } from "./phrase-matches";

/** The real server cannot follow a join, and then marks the query's words one by one. */
export function canFollow(query: Primitive): boolean {
  return !(query instanceof BlockJoinPrimitive) && query.children.every(canFollow);
}

/** Whether a document can hold some of its words without matching it. */
export function isDemanding(query: Primitive): boolean {
  return query instanceof BoolPrimitive ? !query.isPureDisjunction : query.runsCode;
}

/** A phrase is one match, from its first word to its last. */
export function queryMatches(tokens: readonly Token[], sought: readonly Sought[]): Match[] {
  const seen = new Set<string>();
  const matches = sought.flatMap((each): Match[] => {
    checkInterrupt();
    // Clauses that are alike have been merged.
    const key = each.kind === "term" && `${each.boost} ${each.term}`;
    if (key && (seen.has(key) || !seen.add(key))) return [];
    if (each.kind === "phrase") return occurrences(each, tokens);
    if (each.kind === "placed")
      return each
        .find(tokens)
        .flat()
        .map(({ start, end, term }) => ({ start, end, group: term }));
    const group = each.kind === "term" ? each.term : each;
    return tokens
      .filter(({ term }) => (each.kind === "term" ? term === each.term : each.matches(term)))
      .map(({ start, end }) => ({ start, end, group }));
  });
  return matches.sort((left, right) => left.start - right.start || left.end - right.end);
}

function occurrences(phrase: SoughtPhrase, tokens: readonly Token[]): Match[] {
  const { slots, slop } = phrase;
  const lists = slots.map(({ terms }) => tokens.filter(({ term }) => terms.includes(term)));
  const found: Match[] = [];
  const add = (words: readonly Token[]): void => {
    const start = Math.min(...words.map((word) => word.start));
    found.push({ start, end: Math.max(...words.map((word) => word.end)), group: phrase });
  };
  if (slop > 0) {
    const positions = lists.map((list) => list.map(({ position }) => position));
    const counts = Uint32Array.from(lists, ({ length }) => length);
    new SloppyCounter({ positions, counts }, slots, slop).frequency((taken) =>
      add(taken.map((at, slot) => lists[slot][at])),
    );
    return found;
  }
  const byPosition = lists.map((list) => new Map(list.toReversed().map((t) => [t.position, t])));
  for (const first of lists[0]) {
    const shift = first.position - slots[0].position;
    const words = slots.map(({ position }, slot) => byPosition[slot].get(position + shift));
    if (words.every((word) => word !== undefined)) add([first, ...words.slice(1)]);
  }
  return found;
}
