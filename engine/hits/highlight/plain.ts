import type { Token } from "../../analysis/analyzer";
import { illegalArgument } from "../../errors";
import { checkInterrupt, conventions } from "../../runtime";
import type { HighlightJob } from "./highlight-job";
import { occurrencesOf } from "./phrase-matches";

interface Fragment {
  text: string;
  /** The weight of each distinct term that is marked in it. */
  readonly weights: Map<string, number>;
}

/** A term to mark. One that is sought only in phrases is marked only at their positions. */
interface Wanted {
  weight: number;
  isAnywhere: boolean;
  readonly positions: Set<number>;
  /** For the first position of each occurrence of a phrase, its last. */
  readonly spans: Map<number, number>;
}

/** Tokens that overlap, and so are marked as one. */
type Cluster = Token[];

/** The real server scores further tokens, but neither marks them nor lets them widen the cluster. */
const MAX_CLUSTER_SIZE = 50;

/** The `plain` highlighter: stretches of about equal length, the best of each value. */
export function plainFragments(values: readonly string[], job: HighlightJob): string[] {
  const { fragmenter = "span", order } = job.settings;
  if (job.fragmentCount !== 0 && fragmenter !== "span" && fragmenter !== "simple") {
    throw illegalArgument(`[fragmenter] must be [span] or [simple], but is [${fragmenter}]`);
  }
  const isByScore = order?.toLowerCase() === "score";
  // Each value's places go on from the number of fragments that were kept, not that were cut.
  let first = 0;
  const found = values.flatMap((value) => {
    const best = fragmentsOf(value, job)
      .map(({ text, weights }, at) => ({
        text,
        place: first + at,
        score: [...weights.values()].reduce((a, b) => a + b, 0),
      }))
      .sort((left, right) => right.score - left.score)
      .slice(0, job.fragmentCount || 1);
    first += best.length;
    return best.filter(({ score }) => score > 0);
  });
  if (conventions().keepsFragmentOrder)
    found.sort((left, right) => (isByScore ? right.score - left.score : left.place - right.place));
  else if (isByScore) found.sort((left, right) => Math.round(right.score - left.score));
  if (found.length === 0) return opening(values[0], job);
  return found.slice(0, job.fragmentCount || undefined).map(({ text }) => text);
}

function wantedTerms(tokens: readonly Token[], job: HighlightJob): Map<string, Wanted> {
  const wanted = new Map<string, Wanted>();
  const want = (term: string, weight: number): Wanted => {
    const entry = wanted.get(term) ?? {
      weight,
      isAnywhere: false,
      positions: new Set(),
      spans: new Map(),
    };
    wanted.set(term, entry);
    return entry;
  };
  const wantAnywhere = (term: string, weight: number): void =>
    void Object.assign(want(term, weight), { weight, isAnywhere: true });
  const terms = new Set(tokens.map(({ term }) => term));
  for (const each of job.sought({ type: "plain", terms })) {
    checkInterrupt();
    if (each.kind === "term") {
      wantAnywhere(each.term, each.boost);
    } else if (each.kind === "pattern") {
      if (each.isLastResort && wanted.size > 0) continue;
      for (const { term } of tokens) if (each.matches(term)) wantAnywhere(term, each.boost);
    } else {
      for (const match of occurrencesOf(each, tokens)) {
        const positions = match.map(({ position }) => position);
        const [first, last] = [Math.min(...positions), Math.max(...positions)];
        for (const term of each.kind === "placed"
          ? each.terms
          : each.slots.flatMap(({ terms }) => terms)) {
          const entry = want(term, each.boost);
          if (!entry.spans.has(first)) entry.spans.set(first, last);
          for (let position = first; position <= last; position++) entry.positions.add(position);
        }
      }
    }
  }
  return wanted;
}

function clustersOf(tokens: readonly Token[]): Cluster[] {
  const clusters: Cluster[] = [];
  let end = -1;
  for (const token of tokens) {
    if (token.start >= end) clusters.push([]);
    if (clusters.at(-1)!.push(token) <= MAX_CLUSTER_SIZE) end = Math.max(end, token.end);
  }
  return clusters;
}

function fragmentsOf(value: string, job: HighlightJob): Fragment[] {
  const { tokens } = job.analyze(value);
  const wanted = wantedTerms(tokens, job);
  const weightOf = ({ term, position }: Token): number => {
    const entry = wanted.get(term);
    return entry && (entry.isAnywhere || entry.positions.has(position)) ? entry.weight : 0;
  };
  const opensFragment = fragmentStarts(value, tokens, wanted, job);
  const fragments: Fragment[] = [{ text: "", weights: new Map() }];
  let written = 0;
  clustersOf(tokens).forEach((cluster, at) => {
    if (at > 0 && opensFragment(cluster[0])) fragments.push({ text: "", weights: new Map() });
    const fragment = fragments.at(-1)!;
    const isHit = (token: Token): boolean => weightOf(token) > 0;
    for (const token of cluster.filter(isHit)) fragment.weights.set(token.term, weightOf(token));
    const hits = cluster.slice(0, MAX_CLUSTER_SIZE).filter(isHit);
    const shown = hits.length > 0 ? hits : [cluster[0]];
    const start = shown.reduce((least, token) => Math.min(least, token.start), Infinity);
    const end = shown.reduce((most, token) => Math.max(most, token.end), 0);
    const write = hits.length > 0 ? job.marked : job.plain;
    fragment.text += job.plain(value.slice(written, start)) + write(value.slice(start, end));
    written = Math.max(written, end);
  });
  fragments.at(-1)!.text += job.plain(value.slice(written));
  return fragments;
}

/** Asked of the first token of each cluster but the first. */
function fragmentStarts(
  value: string,
  tokens: readonly Token[],
  wanted: ReadonlyMap<string, Wanted>,
  { fragmentCount, fragmentSize, settings }: HighlightJob,
): (token: Token) => boolean {
  if (fragmentCount === 0) return () => false;
  const isSimple = settings.fragmenter === "simple";
  const steps = new Map(
    tokens.map((token, at) => [token, token.position - (tokens[at - 1]?.position ?? -1)]),
  );
  // The real fragmenter never sees the first token, so its positions lag behind.
  let [position, phraseEnd, count] = [-1, -1, 1];
  return (token) => {
    if (!isSimple) {
      position += steps.get(token)!;
      if (position <= phraseEnd) return false;
      phraseEnd = wanted.get(token.term)?.spans.get(position) ?? -1;
      if (value.length - token.end < fragmentSize >>> 1) return false;
    }
    const isFull = token.end >= fragmentSize * count;
    if (isFull) count++;
    return isFull;
  };
}

/** `no_match_size`: the tokens that fit. */
function opening(value: string, job: HighlightJob): string[] {
  const { no_match_size: size = 0 } = job.settings;
  let end = 0;
  for (const token of size > 0 ? job.analyze(value).tokens : []) {
    if (token.end <= size) end = token.end;
    if (token.end >= size) break;
  }
  return end > 0 ? [value.slice(0, end)] : [];
}
