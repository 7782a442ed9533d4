import { counted } from "@/lib/text/wording";
import type { Collection } from "@/lib/relevance/judgments/collection";

export const SIDE_NAMES: readonly string[] = ["Baseline", "Candidate"];

export function formatScore(score: number): string {
  return score.toFixed(4);
}

export function formatDifference(difference: number, digits: number = 4): string {
  const size = Math.abs(difference).toFixed(digits);
  return Number(size) === 0 ? size : `${difference > 0 ? "+" : "−"}${size}`;
}

/** The text colour of a gain, a loss, or neither. */
export function differenceClass(difference: number): string {
  if (Math.abs(difference) < 0.00005) return "text-faint";
  return difference > 0 ? "text-good" : "text-bad";
}

export function describeCollection({ documents, topics, ratings }: Collection): string {
  const rated = topics.reduce((sum, { id }) => sum + (ratings.get(id)?.size ?? 0), 0);
  const parts = [
    counted(documents.length, "document"),
    counted(topics.length, "topic"),
    counted(rated, "rating"),
  ];
  return parts.join(" · ");
}
