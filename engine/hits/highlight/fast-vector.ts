// The `fvh` highlighter: fragments of about one length, with the matches in their middle.
import type { Token } from "../../analysis/analyzer";
import { illegalArgument, unsupported } from "../../errors";
import type { Sought } from "../../queries";
import { checkInterrupt } from "../../runtime";
import { sentenceBoundaries, wordBoundaries } from "./boundaries";
import type { HighlightJob } from "./highlight-job";
import { tokensOf } from "./unified";

const DEFAULT_MARGIN = 6;
const DEFAULT_PHRASE_LIMIT = 256;
const DEFAULT_SCAN = 20;
const DEFAULT_BOUNDARIES = ".,!? \t\n";

interface Span {
  start: number;
  end: number;
}

/** A term or a phrase. Words that follow each other are one of its `marks`. */
interface Find extends Span {
  readonly marks: Span[];
  boost: number;
  /** Which of the tags it takes. */
  readonly number: number;
}

interface Fragment extends Span {
  readonly finds: readonly Find[];
}

export function fastVectorFragments(values: readonly string[], job: HighlightJob): string[] {
  const { no_match_size: opening = 0, order } = job.settings;
  const finds = merged((job.matchedFields ?? [job]).flatMap((each) => findsOf(values, each)));
  let fragments = job.fragmentCount === 0 ? [{ start: 0, end: Infinity, finds }] : cut(finds, job);
  fragments = withinValues(fragments, values);
  // The real server keeps what it has read, so a fragment before that can reach into the next value.
  let [text, read] = ["", 0];
  const show = (fragment: Fragment): string => {
    while (read < values.length && text.length < fragment.end) text += `${values[read++]} `;
    return format(fragment, text, job);
  };
  if (fragments.length === 0) {
    if (opening <= 0) return [];
    return [show({ start: 0, end: opening, finds: [] })];
  }
  const boostOf = (each: Fragment): number => each.finds.reduce((sum, { boost }) => sum + boost, 0);
  if (order?.toLowerCase() === "score") fragments.sort((a, b) => boostOf(b) - boostOf(a));
  return fragments.slice(0, job.fragmentCount || undefined).map(show);
}

/** At each word that is sought, the longest phrase that starts there, or else the word. */
function findsOf(values: readonly string[], job: HighlightJob): Find[] {
  const all = tokensOf(values, job);
  const sought = job.sought({ type: "plain", terms: new Set(all.map(({ term }) => term)) });
  if (sought.some(({ kind }) => kind === "placed")) {
    throw unsupported("spans and intervals in the [fvh] highlighter");
  }
  const tokens = all.filter(({ term }) => sought.some((each) => wants(each, term)));
  const finds: Find[] = [];
  const limit = job.settings.phrase_limit ?? DEFAULT_PHRASE_LIMIT;
  for (let at = 0; at < tokens.length && finds.length < limit;) {
    checkInterrupt();
    const lengths = sought.map((each) => lengthAt(each, tokens, at));
    const length = lengths.reduce((most, each) => Math.max(most, each), 0);
    const words = tokens.slice(at, (at += length || 1));
    if (length === 0 || words[0].start < (finds.at(-1)?.end ?? 0)) continue;
    const number = lengths.indexOf(length);
    const marks: Span[] = [];
    words.forEach(({ start, end, position }, index) => {
      if (index > 0 && position === words[index - 1].position + 1) marks.at(-1)!.end = end;
      else marks.push({ start, end });
    });
    const { boost } = sought[number];
    finds.push({ start: words[0].start, end: words.at(-1)!.end, marks, boost, number });
  }
  return finds;
}

function wants(sought: Sought, term: string): boolean {
  if (sought.kind === "phrase") return sought.slots.some(({ terms }) => terms.includes(term));
  return sought.kind === "pattern"
    ? sought.matches(term)
    : sought.kind === "term" && sought.term === term;
}

/** How many of the tokens from `at` it takes. The slop holds for each gap of a phrase by itself. */
function lengthAt(sought: Sought, tokens: readonly Token[], at: number): number {
  if (sought.kind !== "phrase") return Number(wants(sought, tokens[at].term));
  const fits = sought.slots.every(({ terms }, index) => {
    const token = tokens[at + index];
    if (!token || !terms.includes(token.term)) return false;
    return (
      index === 0 || Math.abs(token.position - tokens[at + index - 1].position - 1) <= sought.slop
    );
  });
  return fits ? sought.slots.length : 0;
}

/** Finds in several fields that overlap become one, with all their boosts. */
function merged(finds: readonly Find[]): Find[] {
  return joined(finds, (last, next) => {
    last.boost += next.boost;
    last.marks.splice(0, Infinity, ...joined([...last.marks, ...next.marks]));
  });
}

function joined<Each extends Span>(
  spans: readonly Each[],
  join?: (last: Each, next: Each) => void,
): Each[] {
  const result: Each[] = [];
  for (const next of spans.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = result.at(-1);
    if (!last || next.start > last.end) result.push(next);
    else {
      last.end = Math.max(last.end, next.end);
      join?.(last, next);
    }
  }
  return result;
}

function cut(finds: readonly Find[], { fragmentSize: size, settings }: HighlightJob): Fragment[] {
  const { fragment_offset: offset = -1 } = settings;
  const margin = offset < 0 ? DEFAULT_MARGIN : offset;
  if (size < Math.max(1, 3 * margin)) {
    throw illegalArgument(`[fvh] needs a [fragment_size] of at least ${Math.max(1, 3 * margin)}`);
  }
  const fragments: Fragment[] = [];
  for (let [at, floor] = [0, 0]; at < finds.length;) {
    const first = finds[at++];
    if (first.start < floor) continue;
    const reach = Math.max(first.end, Math.max(first.start - margin, floor) + size);
    const within = [first];
    while (at < finds.length && finds[at].end <= reach) within.push(finds[at++]);
    const kept = within.filter(({ marks, end }) => marks.length <= 1 || end - first.start <= size);
    if (kept.length === 0) continue;
    const length = within.at(-1)!.end - first.start;
    const start = Math.max(floor, first.start - Math.max(0, (size - length) >> 1));
    fragments.push({ start, end: (floor = start + Math.max(length, size)), finds: kept });
  }
  return fragments;
}

/** No fragment runs from one value into the next. */
function withinValues(fragments: readonly Fragment[], values: readonly string[]): Fragment[] {
  let next = 0;
  return values.flatMap(({ length }) => {
    checkInterrupt();
    const [from, to] = [next, (next += length + 1)];
    return fragments.flatMap(({ start, end, finds }) => {
      const isInside = (span: Span): boolean => span.start >= from && span.start < to;
      const own = finds
        .map((find) => ({ ...find, marks: find.marks.filter(isInside) }))
        .filter(({ marks }) => marks.length > 0);
      return own.length > 0
        ? [{ start: Math.max(start, from), end: Math.min(end, to), finds: own }]
        : [];
    });
  });
}

function format(fragment: Fragment, text: string, job: HighlightJob): string {
  const [before, after] = scanners(text, job);
  const end = fragment.end >= text.length ? text.length - 1 : after(fragment.end);
  let [result, written] = ["", fragment.start < 1 ? 0 : before(fragment.start)];
  for (const { marks, number } of fragment.finds) {
    for (const mark of marks) {
      result += job.plain(text.slice(written, mark.start));
      result += job.marked(text.slice(mark.start, (written = mark.end)), number);
    }
  }
  return result + job.plain(text.slice(written, end));
}

/** Each moves an offset to a boundary: the first back, and the second on. */
function scanners(text: string, { settings }: HighlightJob): ((offset: number) => number)[] {
  const { boundary_scanner: kind = "chars", boundary_chars: signs = DEFAULT_BOUNDARIES } = settings;
  if (kind !== "chars") {
    const boundaries = (kind === "word" ? wordBoundaries : sentenceBoundaries)(text);
    return [(offset) => boundaries.before(offset), (offset) => boundaries.after(offset)];
  }
  const most = settings.boundary_max_scan ?? DEFAULT_SCAN;
  const back = (offset: number): number => {
    let at = offset;
    for (; at > 0 && offset - at < most; at--) if (signs.includes(text[at - 1])) return at;
    return at === 0 ? 0 : offset;
  };
  const on = (offset: number): number => {
    for (let at = offset; at < text.length && at - offset < most; at++) {
      if (signs.includes(text[at])) return at;
    }
    return offset;
  };
  return [back, on];
}
