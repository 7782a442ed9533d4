import { Growth, newToken, type Stream, type StreamToken } from "../stream";
import type { SynonymMap, Synonyms } from "./synonym-map";

export { buildSynonymMap } from "./synonym-map";

const SYNONYM = "SYNONYM";

/** The stream in stretches: each is the longest match at its place, or one token with no synonyms. */
function* stretches(
  { tokens }: Stream,
  map: SynonymMap,
): Generator<[StreamToken[], Synonyms | undefined]> {
  const terms = tokens.map((token) => token.term);
  for (let start = 0; start < tokens.length;) {
    const match = map.longestMatch(terms, start);
    const end = match?.end ?? start + 1;
    yield [tokens.slice(start, end), match?.value];
    start = end;
  }
}

interface Overlaid {
  readonly term: string;
  readonly end: number | undefined;
  readonly length: number;
}

/** Lays a synonym's words over the positions that follow, whatever else is there. */
export function overlaySynonyms(stream: Stream, map: SynonymMap): Stream {
  const output = stream.successor();
  /** The words for the next position, the one after it, and so on. */
  const ahead: Overlaid[][] = [];
  const advance = (under: StreamToken, isKept: boolean): void => {
    if (isKept) output.add(under);
    ahead
      .shift()
      ?.forEach(({ term, end = under.end, length }, at) =>
        output.add(newToken(term, under.start, end, SYNONYM, isKept || at > 0 ? 0 : 1, length)),
      );
  };
  const growth = new Growth();
  for (const [matched, synonyms] of stretches(stream, map)) {
    for (const phrase of synonyms?.phrases ?? []) {
      const end = phrase.length === 1 ? matched[matched.length - 1].end : undefined;
      const length = phrase.length === 1 && synonyms?.keepsOriginal ? matched.length : 1;
      phrase.forEach((term, at) => {
        growth.count(term);
        (ahead[at] ??= []).push({ term, end, length });
      });
    }
    for (const token of matched) advance(token, synonyms?.keepsOriginal !== false);
  }
  while (ahead.length > 0) advance(stream.tokens[stream.tokens.length - 1], false);
  return output;
}

/** Gives each synonym a path of its own between the same two positions. */
export function graphSynonyms(stream: Stream, map: SynonymMap): Stream {
  const output = stream.successor();
  let lastNode = -1;
  let nextNode = 0;
  const addArc = (token: StreamToken, from: number, to: number): void => {
    output.add({ ...token, increment: from - lastNode, positionLength: to - from });
    lastNode = from;
  };
  for (const [matched, synonyms] of stretches(stream, map)) {
    if (!synonyms) {
      const from = lastNode + matched[0].increment;
      addArc(matched[0], from, (nextNode = from + matched[0].positionLength));
      continue;
    }
    const [start, end] = [matched[0].start, matched[matched.length - 1].end];
    const paths = [...synonyms.phrases].map((phrase) =>
      phrase.map((term) => newToken(term, start, end, SYNONYM)),
    );
    if (synonyms.keepsOriginal) paths.push(matched);
    const entry = nextNode;
    const exit = (nextNode = paths.reduce((node, path) => node + path.length - 1, entry + 1));
    // First every path's first word, then the rest of each path in turn, through its own nodes.
    let inner = entry + 1;
    for (const path of paths) {
      addArc(path[0], entry, path.length === 1 ? exit : inner);
      inner += path.length - 1;
    }
    inner = entry + 1;
    for (const path of paths) {
      for (let at = 1; at < path.length; at++, inner++) {
        addArc(path[at], inner, at === path.length - 1 ? exit : inner + 1);
      }
    }
  }
  return output;
}
