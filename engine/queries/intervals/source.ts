// What an `intervals` rule comes down to. The makers here reshape a rule as Lucene does, since
// each step keeps only its shortest intervals, and so the shape decides what matches.
import { conventions } from "../../runtime";
import { checkClauseCount } from "../clause-limit";
import type { Interval } from "./find";

export type Relation =
  | "containing"
  | "contained_by"
  | "not_containing"
  | "not_contained_by"
  | "overlapping"
  | "not_overlapping";

export type Source =
  | {
      readonly kind: "terms";
      readonly field: string;
      readonly terms: readonly string[];
      /** The pattern that they came from. */
      readonly label?: string;
      /** The limit on that pattern's terms, if they are too many. */
      readonly limitPassed?: number;
    }
  | { readonly kind: "or" | "block" | "ordered" | "unordered"; readonly parts: readonly Source[] }
  | { readonly kind: Relation; readonly parts: readonly [own: Source, other: Source] }
  | {
      readonly kind: "repeat" | "max_gaps";
      readonly parts: readonly [Source];
      readonly count: number;
    }
  /** Takes in positions before its start. */
  | { readonly kind: "extend"; readonly parts: readonly [Source]; readonly count: number }
  /** Its terms are of another field than the query's. */
  | { readonly kind: "field"; readonly parts: readonly [Source] }
  /** All that precedes, or follows, each interval. */
  | { readonly kind: "preceding" | "following"; readonly parts: readonly [Source] }
  | {
      readonly kind: "script";
      readonly parts: readonly [Source];
      readonly label: string;
      accepts(interval: Interval): boolean;
    };

export const NOTHING: Source = { kind: "or", parts: [] };

const keys = new WeakMap<Source, string>();

const sizes = new WeakMap<Source, number>();

/** Its words and patterns. Reshaping repeats parts, so this can double at each level. */
function sizeOf(source: Source): number {
  if (source.kind === "terms") return 1;
  let size = sizes.get(source);
  size ??= source.parts.reduce((sum, part) => sum + sizeOf(part), 0);
  sizes.set(source, size);
  return size;
}

/** Equal for equal sources. It refuses one that is past the limit on clauses. */
export function keyOf(source: Source): string {
  checkClauseCount(sizeOf(source));
  let key = keys.get(source);
  if (key === undefined) keys.set(source, (key = JSON.stringify(source)));
  return key;
}

/** The length that counts as a perfect match. */
export function leastLength(source: Source): number {
  if (source.kind === "terms") return 1;
  const lengths = source.parts.map(leastLength);
  switch (source.kind) {
    case "or":
      return lengths.length === 0 ? 0 : Math.min(...lengths);
    case "block":
    case "ordered":
    case "unordered":
      return lengths.reduce((a, b) => a + b);
    case "extend":
      return lengths[0] + source.count;
    case "preceding":
    case "following":
      return Infinity;
    default:
      return lengths[0];
  }
}

export function anyOf(sources: readonly Source[]): Source {
  const flat = sources.flatMap((each) =>
    each.kind === "or" && each !== NOTHING ? each.parts : [each],
  );
  const byKey = new Map(flat.map((each) => [keyOf(each), each]));
  const parts = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return parts.length === 1 ? parts[0] : { kind: "or", parts };
}

export function block(sources: readonly Source[]): Source {
  return sources.length === 1 ? sources[0] : anyOf(combinations(sources).map(blockOf));
}

function blockOf(sources: readonly Source[]): Source {
  return {
    kind: "block",
    parts: sources.flatMap((each) => (each.kind === "block" ? each.parts : [each])),
  };
}

/** Equal parts must match in different places: those next to each other, or in any order all. */
export function sequence(kind: "ordered" | "unordered", sources: readonly Source[]): Source {
  const runs: { source: Source; count: number }[] = [];
  const isMerged = conventions().flattensIntervals;
  for (const source of sources.flatMap((each) =>
    isMerged && each.kind === kind ? each.parts : [each],
  )) {
    const twin = (kind === "ordered" ? runs.slice(-1) : runs).find(
      (run) => keyOf(run.source) === keyOf(source),
    );
    if (twin) twin.count++;
    else runs.push({ source, count: 1 });
  }
  const parts = runs.map(({ source, count }): Source =>
    count === 1 ? source : { kind: "repeat", parts: [source], count },
  );
  return parts.length === 1 ? parts[0] : { kind, parts };
}

/** -1 allows any number. */
export function withMaxGaps(count: number, source: Source): Source {
  if (count === -1) return source;
  return anyOf(alternativesOf(source).map((each) => ({ kind: "max_gaps", parts: [each], count })));
}

export function extended(source: Source, count: number): Source {
  return count === 0 ? source : { kind: "extend", parts: [source], count };
}

export function related(kind: Relation, own: Source, other: Source): Source {
  if (kind === "containing" || kind === "not_containing") {
    return anyOf(choicesOf(own).map((each) => ({ kind, parts: [each, other] })));
  }
  if (kind === "contained_by" || kind === "not_contained_by") {
    return anyOf(choicesOf(other).map((each) => ({ kind, parts: [own, each] })));
  }
  return { kind, parts: [own, other] };
}

/** The source with its choices moved to the top, lest a short one hide a long one that fits. */
function alternativesOf(source: Source): readonly Source[] {
  switch (source.kind) {
    case "or":
      return source === NOTHING ? [source] : source.parts;
    case "ordered":
    case "unordered":
      return combinations(source.parts).map((parts) => ({ ...source, parts }));
    case "overlapping":
      return combinations(source.parts).map(([own, other]) => ({ ...source, parts: [own, other] }));
    case "containing":
      return choicesOf(source.parts[0]).map((each) => ({
        ...source,
        parts: [each, source.parts[1]],
      }));
    case "contained_by":
      return choicesOf(source.parts[1]).map((each) => ({
        ...source,
        parts: [source.parts[0], each],
      }));
    case "field":
    case "extend":
      return alternativesOf(source.parts[0]).map((each) => ({ ...source, parts: [each] }));
    default:
      return [source];
  }
}

/** Alternatives of one position cannot hide each other, and stay together. */
function choicesOf(source: Source): Source[] {
  const all = alternativesOf(source);
  const short = all.filter((each) => leastLength(each) === 1);
  return [
    ...(short.length > 0 ? [anyOf(short)] : []),
    ...all.filter((each) => !short.includes(each)),
  ];
}

function combinations(sources: readonly Source[]): Source[][] {
  let all: Source[][] = [[]];
  for (const choices of sources.map(choicesOf)) {
    checkClauseCount(all.length * choices.length);
    all = choices.flatMap((choice) => all.map((head) => [...head, choice]));
  }
  return all;
}

/** Lucene's query string for it. */
export function describeSource(source: Source): string {
  if (source.kind === "terms") return source.label ? `MultiTerm(${source.label})` : source.terms[0];
  const parts = source.parts.map(describeSource);
  switch (source.kind) {
    case "or":
      return parts.length === 0 ? "no_match" : `or(${parts.sort().join()})`;
    case "repeat":
      return Array(source.count).fill(parts[0]).join();
    case "max_gaps":
      return `MAXGAPS/${source.count}(${parts})`;
    case "extend":
      return `EXTEND(${parts},${source.count},0)`;
    case "script":
      return `FILTER(${parts})`;
    default:
      return `${source.kind.toUpperCase()}(${parts})`;
  }
}
