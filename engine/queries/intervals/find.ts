// Minimal intervals, after Boldi and Vigna: no interval of a list holds another.
import { checkInterrupt } from "../../runtime";
import { type Cursor, CursorQueue, type Positions } from "../primitives/positioned";
import type { Relation, Source } from "./source";

export interface Interval {
  readonly start: number;
  /** Its last position. */
  readonly end: number;
  /** The positions in it that none of its parts takes. */
  readonly gaps: number;
  /** What it takes up in an interval around it, where that is not its length. */
  readonly width?: number;
  /** The intervals that it is made of, or else the terms that stand at `end`. */
  readonly parts: readonly Interval[] | Extract<Source, { kind: "terms" }>;
}

type List = readonly Interval[];

const widthOf = ({ start, end, width }: Interval): number => width ?? end - start + 1;

function over(
  parts: List,
  start: number = parts[0].start,
  end: number = parts.at(-1)!.end,
): Interval {
  const gaps = parts.reduce((left, part) => left - widthOf(part), end - start + 1);
  return { start, end, gaps, parts };
}

/** The source's intervals in one document, in rising order. */
export function intervalsOf(source: Source, positions: Positions): List {
  checkInterrupt();
  if (source.kind === "terms") {
    const found = positions(source.field, source.terms);
    const distinct = source.label === undefined ? found : [...new Set(found)];
    return distinct.map((start) => ({ start, end: start, gaps: 0, parts: source }));
  }
  const lists = source.parts.map((part) => intervalsOf(part, positions));
  const [first, second] = lists;
  switch (source.kind) {
    case "or":
      return shortestOfAny(lists);
    case "field":
      return first;
    case "block":
      return endToEnd(lists);
    case "ordered":
      return inOrder(lists);
    case "unordered":
      return inAnyOrder(lists);
    case "repeat":
      return first
        .slice(source.count - 1)
        .map((_, at) => repeated(first.slice(at, at + source.count)));
    case "max_gaps":
      return first.filter(({ gaps }) => gaps <= source.count);
    case "script":
      return first.filter(source.accepts);
    case "extend":
      return first.map((each) => ({
        ...each,
        start: Math.max(0, each.start - source.count),
        width: undefined,
      }));
    case "preceding":
      return first.map(({ start }) => ({
        start: 0,
        end: Math.max(0, start - 1),
        gaps: 0,
        parts: [],
      }));
    case "following":
      return first.map(({ end }) => ({ start: end + 1, end: Infinity, gaps: 0, parts: [] }));
    default:
      return filtered(source.kind, first, second);
  }
}

/** Lucene measures the parts of a repeat backwards, which is right only for single positions. */
function repeated(parts: List): Interval {
  const width = parts.reduce((sum, { start, end }) => sum + start - end + 1, 0);
  const { start, end } = over(parts);
  return { start, end, width, gaps: end - start + 1 - width, parts };
}

function advance(queue: CursorQueue<Interval>): Cursor<Interval> {
  const cursor = queue.pop();
  if (++cursor.at < cursor.items.length) queue.add(cursor);
  return cursor;
}

function shortestOfAny(lists: readonly List[]): List {
  const queue = new CursorQueue<Interval>(
    (a, b) => a.end < b.end || (a.end === b.end && a.start >= b.start),
  );
  for (const items of lists) if (items.length > 0) queue.add({ items, at: 0 });
  const found: Interval[] = [];
  while (queue.size > 0) {
    const taken = queue.first;
    found.push({ ...taken, width: undefined });
    while (queue.size > 0 && queue.first.start <= taken.start && queue.first.end >= taken.end)
      advance(queue);
  }
  return found;
}

/** For each of the first list, the earliest of each other list that follows on. */
function* chains(lists: readonly List[]): Generator<List> {
  const cursors = lists.map(() => 0);
  for (const first of lists[0]) {
    const parts = [first];
    for (let at = 1; at < lists.length; at++) {
      while (lists[at][cursors[at]]?.start <= parts[at - 1].end) cursors[at]++;
      if (cursors[at] === lists[at].length) return;
      parts.push(lists[at][cursors[at]]);
    }
    yield parts;
  }
}

function endToEnd(lists: readonly List[]): List {
  return [...chains(lists)]
    .filter((parts) => parts.every((part, at) => at === 0 || part.start === parts[at - 1].end + 1))
    .map((parts) => ({ ...over(parts), gaps: 0 }));
}

function inOrder(lists: readonly List[]): List {
  const all = [...chains(lists)];
  return all
    .filter((parts, at) => parts.at(-1) !== all[at + 1]?.at(-1))
    .map((parts) => over(parts));
}

function inAnyOrder(lists: readonly List[]): List {
  if (lists.some((list) => list.length === 0)) return [];
  const queue = new CursorQueue<Interval>(
    (a, b) => a.start < b.start || (a.start === b.start && a.end >= b.end),
  );
  const cursors = lists.map((items) => ({ items, at: 0 }));
  for (const cursor of cursors) queue.add(cursor);
  let reach = Math.max(...lists.map(([{ end }]) => end));
  const step = (): void => {
    const { items, at } = advance(queue);
    reach = Math.max(reach, items[at]?.end ?? reach);
  };
  const found: Interval[] = [];
  while (queue.size === lists.length) {
    let shortest: Interval;
    do {
      shortest = over(
        cursors.map(({ items, at }) => items[at]),
        queue.first.start,
        reach,
      );
      if (queue.first.end === reach) break;
      step();
    } while (queue.size === lists.length && reach === shortest.end);
    found.push(shortest);
    while (queue.size === lists.length && queue.first.start === shortest.start) step();
  }
  return found;
}

type Test = (own: Interval, other: Interval) => boolean;

const endsBefore: Test = (own, other) => other.end < own.start;
const endsFirst: Test = (own, other) => other.end < own.end;
const liesEarlier: Test = (own, other) => other.start < own.start && other.end < own.end;
const startsAfter: Test = (own, other) => other.start > own.end;

/** Which of the others are passed by, and what the next one must then be like. */
const RELATIONS: Readonly<Record<Relation, readonly [isPassed: Test, fits: Test]>> = {
  containing: [liesEarlier, (own, other) => own.start <= other.start && own.end >= other.end],
  not_containing: [liesEarlier, startsAfter],
  contained_by: [endsFirst, (own, other) => other.start <= own.start],
  not_contained_by: [endsFirst, (own, other) => other.start > own.start],
  overlapping: [endsBefore, (own, other) => other.start <= own.end],
  not_overlapping: [endsBefore, startsAfter],
};

function filtered(relation: Relation, own: List, others: List): List {
  const [isPassed, fits] = RELATIONS[relation];
  let at = 0;
  return own.flatMap((each) => {
    while (at < others.length && isPassed(each, others[at])) at++;
    const isKept = at < others.length ? fits(each, others[at]) : relation.startsWith("not_");
    // A filter's words are highlighted only where they must lie within the match.
    const parts = relation === "containing" ? [each, others[at]] : [each];
    return isKept ? [{ ...each, width: undefined, parts }] : [];
  });
}
