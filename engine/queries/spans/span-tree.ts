import { checkInterrupt } from "../../runtime";
import { type Cursor, CursorQueue, type Positions } from "../primitives/positioned";

/** A span query, with its fields resolved and its patterns expanded. */
export type SpanTree =
  | {
      readonly kind: "terms";
      readonly field: string;
      readonly terms: readonly string[];
      readonly lacksPositions?: boolean;
    }
  | { readonly kind: "gap"; readonly field: string; readonly width: number }
  | { readonly kind: "or"; readonly parts: readonly SpanTree[] }
  | {
      readonly kind: "near";
      readonly parts: readonly SpanTree[];
      readonly slop: number;
      readonly isOrdered: boolean;
    }
  | { readonly kind: "first"; readonly parts: readonly [SpanTree]; readonly end: number }
  | { readonly kind: "mask"; readonly parts: readonly [SpanTree]; readonly field: string }
  | {
      readonly kind: "not";
      readonly parts: readonly [include: SpanTree, exclude: SpanTree];
      readonly pre: number;
      readonly post: number;
    }
  | {
      readonly kind: "containing" | "within";
      readonly parts: readonly [big: SpanTree, little: SpanTree];
    };

export type SpanLeaf = Extract<SpanTree, { kind: "terms" }>;

/** One match. `end` is just past its last position. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** How loose it is: the wider, the less it counts. */
  readonly width: number;
  /** The spans that it is made of, or else the terms that stand at `start`. */
  readonly parts: readonly Span[] | SpanLeaf;
}

/** The field that it claims to be on. */
export function fieldOf(tree: SpanTree): string {
  return "field" in tree ? tree.field : fieldOf(tree.parts[0]);
}

/** The leaves whose terms count towards its score. */
export function scoredLeaves(tree: SpanTree): SpanLeaf[] {
  if (tree.kind === "terms") return [tree];
  if (tree.kind === "gap") return [];
  return (tree.kind === "not" ? [tree.parts[0]] : tree.parts).flatMap(scoredLeaves);
}

/** Lucene's query string for it. */
export function describeSpans(tree: SpanTree): string {
  if (tree.kind === "gap") return `SpanGap(${tree.field}:${tree.width})`;
  if (tree.kind === "terms") {
    const listed = tree.terms.map((term) => `${tree.field}:${term}`).join(", ");
    return tree.terms.length === 1 ? listed : `spanOr([${listed}])`;
  }
  const parts = tree.parts.map(describeSpans).join(", ");
  switch (tree.kind) {
    case "or":
      return `spanOr([${parts}])`;
    case "near":
      return `spanNear([${parts}], ${tree.slop}, ${tree.isOrdered})`;
    case "first":
      return `spanFirst(${parts}, ${tree.end})`;
    case "mask":
      return `mask(${parts}) as ${tree.field}`;
    case "not":
      return `spanNot(${parts}, ${tree.pre}, ${tree.post})`;
    default:
      return `Span${tree.kind === "within" ? "Within" : "Containing"}(${parts})`;
  }
}

/** Its matches in one document. As in Lucene no clause steps back, so some possible ones are missed. */
export function spansOf(tree: SpanTree, positions: Positions): Span[] {
  checkInterrupt();
  if (tree.kind === "gap") return [];
  if (tree.kind === "terms") {
    const starts = positions(tree.field, tree.terms);
    return starts.map((start) => ({ start, end: start + 1, width: 0, parts: tree }));
  }
  const lists = tree.parts.map((part) => spansOf(part, positions));
  switch (tree.kind) {
    case "or":
      return merged(lists);
    case "near":
      return tree.isOrdered ? inOrder(tree.parts, lists, tree.slop) : inAnyOrder(lists, tree.slop);
    case "first":
      return lists[0].filter(({ end }) => end <= tree.end);
    case "mask":
      return lists[0];
    case "not":
      return apart(lists[0], lists[1], tree.pre, tree.post);
    case "containing":
      return paired(
        lists[0],
        lists[1],
        (big, little) => little.start < big.start,
        (big, little) => little.end <= big.end,
      );
    case "within":
      return paired(
        lists[1],
        lists[0],
        (little, big) => big.end < little.end,
        (little, big) => big.start <= little.start,
      );
  }
}

function queueOf(cursors: readonly Cursor<Span>[]): CursorQueue<Span> {
  const queue = new CursorQueue<Span>((a, b) => (a.start - b.start || a.end - b.end) < 0);
  for (const cursor of cursors) queue.add(cursor);
  return queue;
}

function merged(lists: readonly Span[][]): Span[] {
  const queue = queueOf(lists.flatMap((items) => (items.length > 0 ? [{ items, at: 0 }] : [])));
  const found: Span[] = [];
  while (queue.size > 0) {
    found.push(queue.first);
    if (++queue.top.at < queue.top.items.length) queue.settleTop();
    else queue.pop();
  }
  return found;
}

function inOrder(clauses: readonly SpanTree[], lists: readonly Span[][], slop: number): Span[] {
  const gapAt = (start: number, width: number): Span => ({
    start,
    end: start + width,
    width,
    parts: [],
  });
  const [lead] = clauses;
  const last = lists.reduce((most, list) => Math.max(most, list.at(-1)?.start ?? -1), -1);
  const leads =
    lead.kind === "gap"
      ? Array.from({ length: last + 1 }, (_, start) => gapAt(start, lead.width))
      : lists[0];
  const cursors = lists.map(() => 0);
  /** Where each gap stood last. */
  const gapStarts = lists.map(() => -1);
  const found: Span[] = [];
  for (const first of leads) {
    const parts = [first];
    let width = 0;
    for (let at = 1; at < lists.length; at++) {
      const [{ end }, clause] = [parts[at - 1], clauses[at]];
      while (lists[at][cursors[at]]?.start < end) cursors[at]++;
      const next =
        clause.kind === "gap"
          ? gapAt((gapStarts[at] = Math.max(gapStarts[at], end)), clause.width)
          : lists[at][cursors[at]];
      if (!next) return found;
      width += next.start - end;
      parts.push(next);
    }
    if (width <= slop) found.push({ start: first.start, end: parts.at(-1)!.end, width, parts });
  }
  return found;
}

function inAnyOrder(lists: readonly Span[][], slop: number): Span[] {
  if (lists.some((list) => list.length === 0)) return [];
  const cursors = lists.map((items) => ({ items, at: 0 }));
  const queue = queueOf(cursors);
  const found: Span[] = [];
  for (let end = -1; ; queue.settleTop()) {
    const parts = cursors.map(({ items, at }) => items[at]);
    const length = parts.reduce((sum, part) => sum + part.end - part.start, 0);
    end = parts.reduce((most, part) => Math.max(most, part.end), end);
    const { start } = queue.first;
    if (end - start - length <= slop) found.push({ start, end, width: end - start, parts });
    if (++queue.top.at === queue.top.items.length) return found;
  }
}

function apart(
  included: readonly Span[],
  excluded: readonly Span[],
  pre: number,
  post: number,
): Span[] {
  let at = 0;
  return included.filter(({ start, end }) => {
    while (excluded[at]?.end <= start - pre) at++;
    return at === excluded.length || excluded[at].start - post >= end;
  });
}

type Relation = (own: Span, other: Span) => boolean;

/** Each of `spans` that `fits` the first of `others` that is not `isPassed`. */
function paired(
  spans: readonly Span[],
  others: readonly Span[],
  isPassed: Relation,
  fits: Relation,
): Span[] {
  let at = 0;
  return spans.flatMap((span) => {
    while (at < others.length && isPassed(span, others[at])) at++;
    return at < others.length && fits(span, others[at])
      ? [{ ...span, parts: [span, others[at]] }]
      : [];
  });
}
