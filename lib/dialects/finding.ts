import type { DialectName } from "@/engine/dialects/names";
import type { Difference } from "../targets/differences";

export type Pair<Value> = readonly [Value, Value];

/** What a finding of each kind means for whoever moves from the first server to the second. */
export const VERDICT_BY_KIND = {
  /** Scorebook answered 501 on one side or both, which says nothing of the servers. */
  unknown: "unknown",
  /** The status, or the type of the error. */
  status: "different",
  total: "different",
  /** Some came or went. */
  hits: "different",
  order: "different",
  scores: "different",
  aggregations: "different",
  /** Any other part of the answer. */
  members: "different",
  /** All scores differ by one factor. */
  factor: "scaled",
  /** Scores differ only in their last digits. */
  rounding: "same",
  /** A deprecation that only the second server warns of. */
  warning: "same",
} as const;

export type FindingKind = keyof typeof VERDICT_BY_KIND;
export type Verdict = (typeof VERDICT_BY_KIND)[FindingKind];

/** One way in which two servers' answers differ. Its texts are plain, and may hold a reader's. */
export interface Finding {
  readonly kind: FindingKind;
  /** A sentence that stands alone. */
  readonly summary: string;
  /** Why, or what to write instead, where that is known. */
  readonly cause?: string;
  /** The values on both sides. There may be thousands. */
  readonly details: readonly Difference[];
  /** Of the kind `factor`: a score on the first server over the same on the second. */
  readonly factor?: number;
}

/** The first is where the request runs today, and the second where it is to run. */
export type Dialects = Pair<DialectName>;

const GRAVEST_FIRST: readonly Verdict[] = ["different", "unknown", "scaled"];

export function verdictOf(findings: readonly Finding[]): Verdict {
  const verdicts = new Set<Verdict>(findings.map(({ kind }) => VERDICT_BY_KIND[kind]));
  return GRAVEST_FIRST.find((verdict) => verdicts.has(verdict)) ?? "same";
}
