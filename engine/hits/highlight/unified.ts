import type { Token } from "../../analysis/analyzer";
import type { Sought } from "../../queries";
import { checkInterrupt, conventions } from "../../runtime";
import { wordBoundaries } from "./boundaries";
import type { HighlightJob, Match } from "./highlight-job";
import { passageCutter, type PassageCutter } from "./passages";
import { occurrencesOf } from "./phrase-matches";
import { queryMatches } from "./query-matches";

interface Passage {
  readonly start: number;
  readonly end: number;
  readonly matches: Match[];
}

// Passages are ranked by BM25, as if each were a document of about this length.
const K1 = 1.2;
const B = 0.75;
const PIVOT = 87;

/** The real server's default highlighter: the best sentences, in the order of the text. */
export function unifiedFragments(
  values: readonly string[],
  job: HighlightJob,
  doc: number,
): string[] {
  const content = values.join("\0");
  const own = matchesOf(values, job, doc);
  const others = job.matchedFields?.flatMap((each) => matchesOf(values, each, doc));
  const matches = others
    ? [...own, ...others].sort((a, b) => a.start - b.start || a.end - b.end)
    : own;
  if (matches.length === 0) return opening(values, job);

  // Following the query, the real server does not count how often a match recurs.
  const frequencies = job.matched ? undefined : countGroups(matches);
  const best = cutPassages(values, matches, job)
    .map((passage) => ({ ...passage, score: scoreOf(passage, frequencies, content.length) }))
    .sort((left, right) => right.score - left.score || right.start - left.start)
    .slice(0, job.fragmentCount || undefined)
    .sort((left, right) => left.start - right.start);
  if (job.settings.order?.toLowerCase() === "score")
    best.sort((left, right) => right.score - left.score);
  return best.map((passage) => format(content, passage, job)).filter((text) => /\S/.test(text));
}

function matchesOf(values: readonly string[], job: HighlightJob, doc: number): Match[] {
  const tokens = tokensOf(values, job);
  return job.matched
    ? queryMatches(tokens, job.matched(doc, new Set(tokens.map(({ term }) => term))))
    : findMatches(tokens, unifiedSought(job));
}

export function tokensOf(values: readonly string[], job: HighlightJob): Token[] {
  const all: Token[] = [];
  let [offset, firstPosition] = [0, 0];
  for (const value of values) {
    const { tokens, positionCount } = job.analyze(value);
    for (const token of tokens) {
      const { start, end, position } = token;
      all.push({
        ...token,
        start: start + offset,
        end: end + offset,
        position: position + firstPosition,
      });
    }
    offset += value.length + 1;
    firstPosition += positionCount + job.positionGap;
  }
  return all;
}

export function unifiedSought(job: HighlightJob): readonly Sought[] {
  const sought = job.sought({ type: "unified", hasPhrases: false });
  const hasPhrases = sought.some(({ kind }) => kind === "phrase" || kind === "placed");
  return hasPhrases ? job.sought({ type: "unified", hasPhrases }) : sought;
}

function findMatches(tokens: readonly Token[], sought: readonly Sought[]): Match[] {
  const terms = new Set(sought.flatMap((each) => (each.kind === "term" ? [each.term] : [])));
  const inPhrases = new Set(sought.flatMap((each) => occurrencesOf(each, tokens).flat()));
  const matches: Match[] = tokens
    .filter((token) => terms.has(token.term) || inPhrases.has(token))
    .map(({ start, end, term }) => ({ start, end, group: term }));
  for (const pattern of sought) {
    if (pattern.kind !== "pattern") continue;
    checkInterrupt();
    for (const { start, end, term } of tokens)
      if (pattern.matches(term)) matches.push({ start, end, group: pattern });
  }
  return matches.sort((left, right) => left.start - right.start || left.end - right.end);
}

function cutPassages(
  values: readonly string[],
  matches: readonly Match[],
  job: HighlightJob,
): Passage[] {
  const passages: Passage[] = [];
  let [value, offset] = [0, 0];
  let cut: PassageCutter | undefined;
  for (const match of matches) {
    if (match.start >= (passages.at(-1)?.end ?? 0)) {
      while (match.start > offset + values[value].length) {
        offset += values[value++].length + 1;
        cut = undefined;
      }
      cut ??= passageCutter(values[value], job);
      passages.push({ ...around(match, cut, offset, passages.at(-1)?.end ?? 0), matches: [] });
    }
    passages.at(-1)!.matches.push(match);
  }
  return passages;
}

/** `offset` is where the value starts, and `floor` where the passage before it ends. */
function around(
  match: Match,
  cut: PassageCutter,
  offset: number,
  floor: number,
): Pick<Passage, "start" | "end"> {
  if (!conventions().centresPassages) {
    const [start, end] = cut(match.start - offset, match.start - offset);
    return { start: start + offset, end: end + offset };
  }
  const middle = match.start + ((match.end - match.start) >> 1);
  const [start, end] = cut(Math.max(match.start, middle - 1) - offset, middle - offset);
  return {
    start: Math.min(match.start, Math.max(start + offset, floor)),
    end: Math.max(match.end, end + offset),
  };
}

function countGroups(matches: readonly Match[]): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (const { group } of matches) counts.set(group, (counts.get(group) ?? 0) + 1);
  return counts;
}

function scoreOf(
  { start, end, matches }: Passage,
  frequencies: Map<unknown, number> | undefined,
  length: number,
): number {
  const saturation = K1 * (1 - B + (B * (end - start)) / PIVOT);
  let score = 0;
  for (const [group, count] of countGroups(matches)) {
    const rarity = Math.log(
      1 + (1 + length / PIVOT + 0.5) / ((frequencies?.get(group) ?? 1) + 0.5),
    );
    score += (count / (count + saturation)) * (K1 + 1) * rarity;
  }
  return Math.fround(score * (1 + 1 / Math.log(PIVOT + start)));
}

function format(content: string, passage: Passage, job: HighlightJob): string {
  const { matches } = passage;
  let text = "";
  let written = passage.start;
  for (let at = 0; at < matches.length; at++) {
    const { start } = matches[at];
    let { end } = matches[at];
    // Matches that overlap are marked as one.
    while (at + 1 < matches.length && matches[at + 1].start < end)
      end = Math.max(matches[++at].end, conventions().marksWidestOverlap ? end : 0);
    end = Math.min(end, passage.end);
    text += job.plain(content.slice(written, start)) + job.marked(content.slice(start, end));
    written = end;
  }
  text += job.plain(content.slice(written, passage.end));
  return trimmed(text, job);
}

/** `no_match_size`: the start of the first value, up to the end of a word. */
function opening(values: readonly string[], job: HighlightJob): string[] {
  const { no_match_size: size = 0 } = job.settings;
  const value = values.find((each) => each !== "");
  if (size <= 0 || value === undefined) return [];
  const text = trimmed(
    job.plain(value.slice(0, size < value.length ? wordBoundaries(value).after(size) : undefined)),
    job,
  );
  return text ? [text] : [];
}

/** As Java trims: control characters and spaces, but no other white space. */
function trimmed(text: string, job: HighlightJob): string {
  if (job.fragmentCount === 0 && !conventions().trimsWholeValues) return text;
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
