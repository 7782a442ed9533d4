import type { ComponentType, ReactElement } from "react";
import { formatScore } from "@/lib/answers/evaluation";
import type { Measurement, MetricName } from "@/lib/course/rank-lesson/measure";
import { ScoreChange } from "../results/score-change";
import { PrecisionWorking, RecallWorking, ReciprocalRankWorking } from "./binary-workings";
import { DcgWorking, ErrWorking, NdcgWorking } from "./graded-workings";

interface MetricLook {
  readonly name: string;
  readonly shortName: string;
  readonly question: string;
  /** Its formula and its picture. */
  readonly Working: ComponentType<Measurement>;
}

export const METRIC_LOOKS: Readonly<Record<MetricName, MetricLook>> = {
  precision: {
    name: "Precision",
    shortName: "Prec.",
    question: "How much of the page is useful?",
    Working: PrecisionWorking,
  },
  recall: {
    name: "Recall",
    shortName: "Recall",
    question: "How much of what exists was found?",
    Working: RecallWorking,
  },
  rr: {
    name: "Reciprocal rank",
    shortName: "RR",
    question: "How soon is the first useful hit?",
    Working: ReciprocalRankWorking,
  },
  dcg: {
    name: "DCG",
    shortName: "DCG",
    question: "How much value, and how high up?",
    Working: DcgWorking,
  },
  ndcg: {
    name: "NDCG",
    shortName: "NDCG",
    question: "How near is it to the best order?",
    Working: NdcgWorking,
  },
  err: {
    name: "ERR",
    shortName: "ERR",
    question: "How soon is the reader satisfied?",
    Working: ErrWorking,
  },
};

export function MetricCard(props: { now: Measurement; before?: Measurement }): ReactElement {
  const { now, before } = props;
  const { name, question, Working } = METRIC_LOOKS[now.metric];
  return (
    <div
      role="group"
      aria-label={name}
      data-metric={now.metric}
      className="flex min-w-0 flex-col gap-2.5 bg-surface px-4 py-3"
    >
      <div>
        <p className="flex items-center gap-2">
          <span className="mr-auto font-semibold">{name}</span>
          <ScoreChange from={before?.score} to={now.score} />
          <span data-score className="font-serif text-2xl/6 font-semibold tabular-nums">
            {formatScore(now.score)}
          </span>
        </p>
        <p className="text-xs text-faint">{question}</p>
      </div>
      <Working {...now} />
    </div>
  );
}

/** Keeps the scores in sight on a narrow screen, where their cards lie below the ranking. */
export function ScoreStrip({ now }: { now: readonly Measurement[] }): ReactElement {
  return (
    <div
      aria-hidden
      className="sticky top-0 z-3 md:top-header flex justify-around border-b bg-surface px-2 py-1.5 text-center @3xl:hidden"
    >
      {now.map(({ metric, score }) => (
        <p key={metric} className="text-[0.6875rem]/4 text-faint">
          {METRIC_LOOKS[metric].shortName}
          <span className="block font-serif text-base/5 font-semibold text-ink tabular-nums">
            {formatScore(score)}
          </span>
        </p>
      ))}
    </div>
  );
}
