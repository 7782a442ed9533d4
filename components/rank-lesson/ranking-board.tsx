import { clsx } from "clsx";
import { ArrowDownWideNarrow, RotateCcw } from "lucide-react";
import { type ReactElement, useState } from "react";
import { formatScore } from "@/lib/answers/evaluation";
import type { MetricName } from "@/lib/course/rank-lesson/measure";
import { inIdealOrder, type Ranking } from "@/lib/course/rank-lesson/ranking";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { METRIC_LOOKS, MetricCard, ScoreStrip } from "./metric-card";
import { RankingList } from "./ranking-list";
import { RankingRequest } from "./ranking-request";
import { RankingSettings } from "./ranking-settings";
import { useMeasurements } from "./use-measurements";

interface RankingBoardProps {
  readonly index: number;
  readonly metrics: readonly MetricName[];
  readonly first: Ranking;
  /** Whether it has room for the articles' text and the request. */
  readonly isFull: boolean;
}

/** A ranking to play with, beside the metrics that judge it. */
export function RankingBoard({ index, metrics, first, isFull }: RankingBoardProps): ReactElement {
  const [{ ranking, said }, setState] = useState({ ranking: first, said: "" });
  const change = (next: Ranking, words = ""): void => setState({ ranking: next, said: words });
  const { now, before, error } = useMeasurements(index, metrics, ranking);
  const scores = now?.map(
    ({ metric, score }) => `${METRIC_LOOKS[metric].name} ${formatScore(score)}`,
  );
  return (
    <>
      <div className="grid grow grid-cols-1 @3xl:grid-cols-[minmax(23rem,41%)_1fr]">
        <div className="flex flex-col">
          {now && <ScoreStrip now={now} />}
          <RankingList ranking={ranking} showsBodies={isFull} onChange={change} />
          <div className="mt-auto grid grid-cols-2 items-start gap-x-4 gap-y-2.5 px-4 pb-3">
            <RankingSettings ranking={ranking} metrics={metrics} onChange={change} />
            <div className="col-span-full flex gap-1.5">
              <Button size="sm" onClick={() => change(inIdealOrder(ranking))}>
                <ArrowDownWideNarrow aria-hidden />
                Best order
              </Button>
              <Button size="sm" variant="ghost" onClick={() => change(first)}>
                <RotateCcw aria-hidden />
                Start again
              </Button>
            </div>
          </div>
        </div>
        <div
          className={clsx(
            "grid grid-cols-1 gap-px border-t @3xl:border-t-0 @3xl:border-l",
            now && !error && "bg-line",
            isFull && "@xl:grid-cols-2 @3xl:grid-cols-1 @4xl:grid-cols-2",
            metrics.length === 1 && "@3xl:[--column-height:12rem]",
            metrics.length === 2 && "@3xl:[--column-height:5rem] @3xl:[--tile-size:3.5rem]",
          )}
        >
          {error ? (
            <Callout tone="bad" role="alert" className="col-span-full m-4 self-start">
              {error.message}
            </Callout>
          ) : (
            now?.map((one, at) => <MetricCard key={one.metric} now={one} before={before?.[at]} />)
          )}
        </div>
      </div>
      <p role="status" className="sr-only">
        {before && `${said} ${scores?.join(", ")}`}
      </p>
      <RankingRequest index={index} metrics={metrics} ranking={ranking} startsOpen={isFull} />
    </>
  );
}
