import { checkClauseCount } from "../clause-limit";
import type { Word } from "./words";

interface Edge {
  readonly word: Word;
  readonly to: number;
}

/** A part of the graph that every reading of the text passes through from end to end. */
export interface Section {
  /** The ways through it. */
  readonly paths: readonly (readonly Word[])[];
  /** False if it is just one position's terms. */
  readonly hasSidePaths: boolean;
}

/** The readings of a text whose synonyms or word parts differ in length. */
export class TokenGraph {
  /** By node, in rising order. Only those that are on a way from the first node to the last. */
  private readonly edges: Map<number, Edge[]> = new Map();
  private readonly lastNode: number;

  constructor(words: readonly Word[]) {
    const all: (Edge & { readonly from: number })[] = [];
    let [position, gap, increment] = [-1, 0, 1];
    for (const word of words) {
      // The word after a gap starts where the one before the gap ended.
      if (word.increment > 0) {
        [position, gap, increment] = [position + gap + 1, word.increment - 1, word.increment];
      }
      const to = position + gap + word.length;
      all.push({ from: position, to, word: { term: word.term, increment, length: 1 } });
    }
    this.lastNode = all.reduce((last, edge) => Math.max(last, edge.to), 0);

    const [reached, leading] = [new Set([0]), new Set([this.lastNode])];
    for (const { from, to } of all) if (reached.has(from)) reached.add(to);
    for (const { from, to } of all.toReversed()) if (leading.has(to)) leading.add(from);
    for (const edge of all.filter(({ from, to }) => reached.has(from) && leading.has(to))) {
      if (!this.edges.get(edge.from)?.push(edge)) this.edges.set(edge.from, [edge]);
    }
  }

  sections(): Section[] {
    const cuts: number[] = [];
    let reach = 0;
    for (const [node, edges] of this.edges) {
      if (node >= reach) cuts.push(node);
      for (const { to } of edges) reach = Math.max(reach, to);
    }
    return cuts.map((start, at) => {
      const paths = this.paths(start, cuts[at + 1]);
      return { paths, hasSidePaths: paths.some((path) => path.length > 1) };
    });
  }

  /** Their number can double with each word, so it is held to the limit on clauses. */
  paths(start: number = 0, end: number = this.lastNode): Word[][] {
    const paths: Word[][] = [];
    const trail: Word[] = [];
    const choices = [this.edges.get(start)?.values()];
    while (choices.length > 0) {
      const edge = choices[choices.length - 1]?.next().value;
      if (!edge) {
        choices.pop();
        trail.pop();
      } else if (edge.to === end) checkClauseCount(paths.push([...trail, edge.word]));
      else {
        trail.push(edge.word);
        choices.push(this.edges.get(edge.to)?.values());
      }
    }
    return paths;
  }
}
