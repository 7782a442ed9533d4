import { clsx } from "clsx";
import type { ReactElement } from "react";
import { counted } from "@/lib/text/wording";
import type { Comparison } from "@/lib/relevance/evaluation/compare";
import type { Scores } from "@/lib/relevance/evaluation/score";
import { METRIC_LABELS, type MetricName } from "@/lib/relevance/evaluation/scoring";
import { Badge } from "../ui/badge";
import { differenceClass, formatDifference } from "./wording";

const SIGNIFICANCE = 0.05;

interface VerdictProps {
  readonly scores: readonly Scores[];
  readonly comparison: Comparison;
  readonly metric: MetricName;
  readonly k: number;
  readonly unrated: number;
}

/** Whether the candidate is better, or only looks it. */
export function Verdict({ scores, comparison, metric, k, unrated }: VerdictProps): ReactElement {
  const { wins, losses, ties, p } = comparison;
  const difference = scores[1].means[metric] - scores[0].means[metric];
  const isReal = p < SIGNIFICANCE;
  const hasChanged = wins + losses > 0;
  const [tone, judgment] = !isReal
    ? (["neutral", hasChanged ? "Could be noise" : "No difference"] as const)
    : difference > 0
      ? (["good", "Likely better"] as const)
      : (["bad", "Likely worse"] as const);
  const tally = [
    { count: wins, words: counted(wins, "win"), color: "bg-good" },
    { count: ties, words: counted(ties, "tie"), color: "bg-line-strong" },
    { count: losses, words: counted(losses, "loss", "losses"), color: "bg-bad" },
  ];
  if (wins + ties + losses === 0) {
    return <p className="text-muted">No topic has a rating yet. Judge some hits to get scores.</p>;
  }
  return (
    <div className="flex flex-col gap-3">
      <div role="status">
        <h3 className="eyebrow">
          {METRIC_LABELS[metric]} at {k}, candidate against baseline
        </h3>
        <p className="mt-1 flex flex-wrap items-center gap-x-3">
          <span
            className={clsx(
              "font-serif text-4xl/tight font-semibold",
              isReal && differenceClass(difference),
            )}
          >
            {formatDifference(difference)}
          </span>
          <Badge tone={tone}>{judgment}</Badge>
        </p>
      </div>
      <div>
        <div aria-hidden className="flex h-2 gap-0.5 overflow-hidden rounded-full">
          {tally.map(
            ({ count, color }) =>
              count > 0 && <div key={color} className={color} style={{ flexGrow: count }} />,
          )}
        </div>
        <p className="mt-1.5 flex justify-between text-xs text-muted">
          {tally.map(({ words, color }) => (
            <span key={color}>{words}</span>
          ))}
        </p>
      </div>
      {hasChanged && (
        <p className="text-[0.8125rem]/relaxed text-muted">
          <strong className="font-semibold text-ink">
            p {p < 0.001 ? "< 0.001" : `= ${p.toFixed(3)}`}
          </strong>{" "}
          in a paired randomization test: swap each topic’s two scores at random, and a gap this
          wide turns up {p < 0.01 ? "under 1" : Math.round(p * 100)}% of the time.{" "}
          {isReal
            ? "Confirm it on topics that you did not tune on."
            : "That is too often to rule out luck; more topics would tell."}
        </p>
      )}
      {unrated > 0 && (
        <p className="text-[0.8125rem]/relaxed text-muted">
          With {counted(unrated, "unrated hit")} counted as irrelevant, a query that finds new
          documents is at a disadvantage.
        </p>
      )}
    </div>
  );
}
