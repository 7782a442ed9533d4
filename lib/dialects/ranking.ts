import { DIALECT_TITLES } from "@/engine/dialects/names";
import { printJson } from "@/engine/json/print";
import type { Json } from "@/engine/json/value";
import { hitKey } from "../answers/hits";
import { at, textAt } from "../answers/members";
import type { Difference, IsGenerated } from "../targets/differences";
import { counted } from "../text/wording";
import { BM25_CAUSE, bm25Ratio } from "./causes";
import type { Dialects, Finding, Pair } from "./finding";

/** A sum of 32-bit floats may be off by this share when each is scaled and rounded anew. */
const ROUNDING = 1e-5;
const NAMED_IDS = 5;

export interface PairedHit {
  readonly id: string;
  /** From 0. `undefined` where that side lacks the hit. */
  readonly ranks: Pair<number | undefined>;
}

/** Every document that either side has, in the first's order and then the second's. */
export function pairHits(lists: Pair<readonly Json[]>, isGenerated: IsGenerated): PairedHit[] {
  const paired = new Map<string, { id: string; ranks: [number | undefined, number | undefined] }>();
  lists.forEach((hits, side) => {
    const seen = new Map<string, number>();
    hits.forEach((hit, rank) => {
      // Each server makes up its own ids, so such a document is known by its source.
      const isMadeUp = isGenerated(at(hit, "_id"), side);
      const name = isMadeUp ? printJson(at(hit, "_source") ?? null) : hitKey(hit);
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const key = `${seen.get(name)} ${name}`;
      const id = textAt(hit, "_id") ?? `hit ${rank + 1}`;
      const entry = paired.get(key) ?? { id, ranks: [undefined, undefined] };
      entry.ranks[side] = rank;
      paired.set(key, entry);
    });
  });
  return [...paired.values()];
}

function rankDetails(hits: readonly PairedHit[]): Difference[] {
  const place = (rank?: number): string | undefined =>
    rank === undefined ? undefined : `rank ${rank + 1}`;
  return hits.map(({ id, ranks }) => ({
    where: `id ${id}`,
    sides: [place(ranks[0]), place(ranks[1])],
  }));
}

function listed(hits: readonly PairedHit[]): string {
  const ids = hits.slice(0, NAMED_IDS).map(({ id }) => id);
  return `${counted(hits.length, "hit")} (${ids.join(", ")}${hits.length > NAMED_IDS ? ", …" : ""})`;
}

/** Which hits came and went, and whether those that stayed changed places among themselves. */
export function rankFindings(hits: readonly PairedHit[], dialects: Dialects): Finding[] {
  const findings: Finding[] = [];
  const title = DIALECT_TITLES[dialects[1]];
  const gone = hits.filter(({ ranks }) => ranks[1] === undefined);
  const come = hits.filter(({ ranks }) => ranks[0] === undefined);
  if (gone.length + come.length > 0) {
    const changes = [
      gone.length && `loses ${listed(gone)}`,
      come.length && `gains ${listed(come)}`,
    ];
    const summary = `${title} ${changes.filter(Boolean).join(" and ")}.`;
    findings.push({ kind: "hits", summary, details: rankDetails([...gone, ...come]) });
  }
  const kept = hits.filter(({ ranks }) => !ranks.includes(undefined));
  const reordered = kept.toSorted((a, b) => Number(a.ranks[1]) - Number(b.ranks[1]));
  const moved = kept.filter((hit, place) => reordered[place] !== hit);
  if (moved.length > 0) {
    const summary = `${title} puts ${listed(moved)} in another order.`;
    findings.push({ kind: "order", summary, details: rankDetails(moved) });
  }
  return findings;
}

export function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
}

/** `scores` holds those that are equal too, since one such rules out a common factor. */
export function scoreFinding(
  scores: readonly Difference[],
  dialects: Dialects,
): Finding | undefined {
  const details = scores.filter(({ sides }) => sides[0] !== sides[1]);
  if (details.length === 0) return undefined;
  const pairs = scores.map(({ sides }) => sides.map(Number)).filter(([a, b]) => a !== 0 || b !== 0);
  const fits = (factor: number): boolean => pairs.every(([a, b]) => isNear(a, b * factor));
  if (fits(1)) return { kind: "rounding", summary: "Scores differ in their last digits.", details };

  const [top, other] = pairs[0];
  // Any two numbers differ by a factor, so one that has no known cause must show more than once.
  const isRepeated = pairs.some(([score]) => !isNear(score, top));
  const known = bm25Ratio(dialects);
  const factor = [known, ...(isRepeated ? [top / other] : [])].find(fits);
  const title = DIALECT_TITLES[dialects[1]];
  if (factor === undefined || factor <= 0) {
    return { kind: "scores", summary: `${title} gives other scores.`, details };
  }
  const times = Number(Math.max(factor, 1 / factor).toPrecision(4));
  return {
    kind: "factor",
    summary: `Scores on ${title} are ${times} times ${factor > 1 ? "lower" : "higher"}.`,
    cause: factor === known ? BM25_CAUSE : undefined,
    details,
    factor,
  };
}
