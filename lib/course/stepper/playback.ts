import type { Step, StrategyRun } from "@/engine/insight/strategies";

/** How things stand after some steps. A cursor is `undefined` before it starts, and `null` at the end. */
export interface Moment {
  readonly cursors: Readonly<Record<"query" | "filter", number | null | undefined>>;
  /** The documents that each side has stood on or been asked about. */
  readonly visited: Readonly<Record<"query" | "filter", ReadonlySet<number>>>;
  readonly hits: ReadonlySet<number>;
}

export function momentAfter(steps: readonly Step[]): Moment {
  const cursors: Record<"query" | "filter", number | null | undefined> = {
    query: undefined,
    filter: undefined,
  };
  const visited = { query: new Set<number>(), filter: new Set<number>() };
  const hits = new Set<number>();
  for (const step of steps) {
    if (step.action === "collect") hits.add(step.doc);
    else {
      const side = step.action === "check" ? "filter" : step.side;
      cursors[side] = step.doc;
      if (step.doc !== null) visited[side].add(step.doc);
    }
  }
  return { cursors, visited, hits };
}

export function describeStep(step: Step): string {
  if (step.action === "collect") return `Both sides have ${step.doc}: a hit.`;
  if (step.action === "check") {
    return `The filter is asked about ${step.doc}, and says ${step.passed ? "yes" : "no"}.`;
  }
  const { side, target, doc } = step;
  const outcome = doc === null ? "has nothing left" : `lands on ${doc}`;
  return `The ${side} advances to ${target} or later, and ${outcome}.`;
}

const METHODS = {
  leap_frog_query_first: "The query starts. Then whichever cursor is behind leaps to the other.",
  leap_frog_filter_first: "The filter starts. Then whichever cursor is behind leaps to the other.",
  query_first: "The query finds each of its matches, and the filter is asked about it.",
  random_access: "The filter is asked about each posting, and the query sees only what passes.",
};

const FALLBACKS = {
  no_random_access: "Postings cannot be asked about one document",
  no_early_match: "The filter has no match before the threshold",
};

export function describeRun({ ran, fallback }: StrategyRun): string {
  return fallback ? `${FALLBACKS[fallback]}, so this falls back to leap-frog.` : METHODS[ran];
}
