import { counted } from "../text/wording";
import { timesText } from "./bm25";
import { figure, isAbout } from "./explanation";
import type { ScorePart } from "./score-parts";

/** One part of the score in two documents. Either may lack it. */
export interface Difference {
  readonly part: ScorePart;
  readonly sides: readonly [ScorePart | undefined, ScorePart | undefined];
  /** Above 0 where the first document gets more. */
  readonly lead: number;
  /** Why the one that gets more does, as what follows its name. Absent if they get the same. */
  readonly reason?: string;
}

/** Largest difference first. The leads add up to the difference between the scores. */
export function compareScores(
  first: readonly ScorePart[],
  second: readonly ScorePart[],
): Difference[] {
  const [left, right] = [first, second].map(
    (parts) => new Map(parts.map((part) => [part.key, part])),
  );
  return Array.from(new Map([...left, ...right]), ([key, either]): Difference => {
    const sides = [left.get(key), right.get(key)] as const;
    const part = sides.findLast((side) => side?.value) ?? either;
    const [one, other] = sides.map((side) => side?.value ?? 0);
    if (isAbout(one, other)) return { part, sides, lead: 0 };
    const reason = one > other ? advantage(sides[0], sides[1]) : advantage(sides[1], sides[0]);
    return { part, sides, lead: one - other, reason };
  })
    .filter(({ sides }) => sides.some((side) => side?.value))
    .sort((one, other) => Math.abs(other.lead) - Math.abs(one.lead));
}

function advantage(more: ScorePart | undefined, less: ScorePart | undefined): string {
  if (!more || !less || (less.account && !less.account.lines.length && less.value === 0))
    return "scores here, and the other does not";
  const reasons: string[] = [];
  if (more.kind === "share" && more.step.value > less.step.value)
    reasons.push(`ranks higher in ${more.account!.side}`);
  const [near, far] = [more, less].map(({ account }) => account?.lines[0]);
  if (more.label === "vector" && near && far && more.step.value > less.step.value) {
    const measure = near.name.toLowerCase();
    reasons.push(
      `is nearer, with a ${measure} of ${figure(near.value)} against ${figure(far.value)}`,
    );
  }
  const [a, b] = [more.bm25, less.bm25];
  if (a && b) {
    if (a.freq > b.freq) reasons.push(`has it ${timesText(a.freq)} against ${timesText(b.freq)}`);
    if (a.length < b.length && a.b > 0) {
      reasons.push(`has a shorter field, ${counted(a.length, "term")} against ${figure(b.length)}`);
    }
    if (a.idf > b.idf || a.averageLength > b.averageLength) {
      reasons.push("is favoured by its shard's statistics");
    }
  }
  for (const label of new Set([...more.factors, ...less.factors].map((factor) => factor.label))) {
    const [ours, theirs] = [more, less].map(({ factors }) =>
      factors.reduce((product, factor) => product * (factor.label === label ? factor.value : 1), 1),
    );
    if (ours <= theirs) continue;
    reasons.push(
      label === "tie_breaker"
        ? "counts it in full, as its best clause"
        : `gets × ${figure(ours)} from \`${label}\` against × ${figure(theirs)}`,
    );
  }
  return reasons.join(", and ") || "gets more here";
}
