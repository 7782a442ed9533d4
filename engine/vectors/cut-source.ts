import type { DocumentDraft, Vector } from "../store";
import { type Gap, GAP_MARK, spell, type Spelling } from "../store/vector-gaps";

/** A shorter list takes little more room than its gap. */
const SHORTEST_CUT = 16;
const SAMPLE_SIZE = 8;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|[{}[\]/]/g;
const LIST_OF_NUMBERS = /\[\s*-?\d[^\]["{/]*\]/y;

interface Span {
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

/**
 * The source with a gap for each vector that the shard can write again. With `keepsSpelling` it
 * reads back letter for letter; without, as from a server that rebuilds it from the index.
 */
export function cutVectors(
  source: string,
  drafts: readonly DocumentDraft[],
  keepsSpelling: boolean,
): string {
  const held = new Map<string, { vector: Vector; distance: number }[]>();
  drafts.forEach(({ vectorFields }, at) => {
    for (const [path, { vector }] of vectorFields ?? []) {
      if (!held.has(path)) held.set(path, []);
      held.get(path)!.push({ vector, distance: drafts.length - 1 - at });
    }
  });
  const spans = source.includes(GAP_MARK) ? [] : findValues(source, held);
  const counts = new Map<string, number>();
  for (const { path } of spans) counts.set(path, (counts.get(path) ?? 0) + 1);
  // Values and vectors pair off in order, unless one was copied, or is a list of strings.
  for (const [path, vectors] of held) if (vectors.length !== counts.get(path)) held.delete(path);

  let [cut, copied] = ["", 0];
  for (const { path, start, end } of spans) {
    const { vector, distance } = held.get(path)?.shift() ?? {};
    if (!vector) continue;
    const gap = (...form: Form): string =>
      GAP_MARK + JSON.stringify([path, distance!, ...form] satisfies Gap) + GAP_MARK;
    const text = source.slice(start, end);
    const value = keepsSpelling
      ? spelledGap(text, vector, gap)
      : `[${gap(vector instanceof Float32Array ? "java" : "double", ",")}]`;
    cut += source.slice(copied, start) + value;
    copied = end;
  }
  return cut + source.slice(copied);
}

type Form = [spelling: Gap[2], separator: Gap[3], exceptions?: Gap[4]];

/** The list with a gap for its numbers, or as it is if that saves nothing. */
function spelledGap(list: string, vector: Vector, gap: (...form: Form) => string): string {
  if (list[0] !== "[" || vector.length < SHORTEST_CUT) return list;
  const inside = list.slice(1, -1).trim();
  const [separator] = /\s*,\s*/.exec(inside)!;
  const numbers = inside.split(separator);
  if (numbers.length !== vector.length) return list;
  const sample = numbers.slice(0, SAMPLE_SIZE);
  const decimals = Math.max(...sample.map((text) => /\.(\d{1,20})$/.exec(text)?.[1].length ?? 0));
  const fit = (spelling: Spelling): number =>
    sample.filter((text, at) => text === spell(vector[at], spelling)).length;
  const spelling = (["float", "double", "java", decimals] as const).reduce((best, each) =>
    fit(each) > fit(best) ? each : best,
  );
  const exceptions: Record<number, string> = {};
  numbers.forEach((text, at) => {
    if (text !== spell(vector[at], spelling)) exceptions[at] = text;
  });
  const written = gap(spelling, separator, exceptions);
  return written.length < inside.length ? list.replace(inside, () => written) : list;
}

/** The lists of numbers and the strings at some dotted paths. None in a source with comments. */
function findValues(source: string, paths: ReadonlyMap<string, unknown>): Span[] {
  const spans: Span[] = [];
  const open: string[] = [];
  let path = "";
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(source));) {
    const [token, colon] = match;
    const start = match.index;
    LIST_OF_NUMBERS.lastIndex = start;
    if (token === "/") return [];
    if (colon) {
      const key = JSON.parse(token.slice(0, -colon.length)) as string;
      path = open.at(-1) ? `${open.at(-1)}.${key}` : key;
    } else if (token[0] === '"' || (token === "[" && LIST_OF_NUMBERS.test(source))) {
      if (token === "[") TOKEN.lastIndex = LIST_OF_NUMBERS.lastIndex;
      if (paths.has(path)) spans.push({ path, start, end: TOKEN.lastIndex });
    } else if (token === "{" || token === "[") open.push(path);
    else path = open.pop() ?? "";
  }
  return spans;
}
