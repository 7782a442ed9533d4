import { clsx } from "clsx";
import { memo, type ReactElement, useId, useState } from "react";
import type { TopicChange } from "@/lib/relevance/evaluation/compare";
import { Button } from "../ui/button";
import { differenceClass, formatDifference } from "./wording";

/** With more topics than fit in the list at once, an overview of them all stands above it. */
const ROWS_IN_VIEW = 9;
/** A longer list leaves out its middle, where little changed, until asked. */
const ROWS_AT_EACH_END = 150;

interface WinLossChartProps {
  readonly changes: readonly TopicChange[];
  readonly metric: string;
  readonly chosen: string;
  readonly onChoose: (topic: string) => void;
}

/** A bar for each topic: to the right where the candidate wins, to the left where it loses. */
export const WinLossChart = memo(function WinLossChart(props: WinLossChartProps): ReactElement {
  const { changes, metric, chosen, onChoose } = props;
  const group = useId();
  const [showsAll, setShowsAll] = useState(false);
  const widest =
    changes.reduce((most, each) => Math.max(most, Math.abs(each.difference ?? 0)), 0) || 1;
  const rows = changes.filter(
    (_, at) => showsAll || at < ROWS_AT_EACH_END || at >= changes.length - ROWS_AT_EACH_END,
  );
  return (
    <div className="px-2 py-3">
      <p id={group} className="px-2 pb-2 text-xs text-muted">
        Change in {metric} by topic. Choose one to see its hits.
      </p>
      {changes.length > ROWS_IN_VIEW && <Overview {...{ changes, widest, chosen, onChoose }} />}
      <div role="radiogroup" aria-labelledby={group} className="max-h-66 overflow-y-auto">
        {rows.map(({ topic, difference }) => (
          <label
            key={topic.id}
            className="relative grid h-7 cursor-pointer grid-cols-[1fr_25%_3.25rem] items-center gap-3 rounded-md px-2 text-[0.8125rem] -outline-offset-2 outline-accent hover:bg-hover has-checked:bg-accent-soft has-focus-visible:outline-2 @2xl:grid-cols-[1fr_50%_3.25rem]"
          >
            <input
              type="radio"
              name={group}
              className="sr-only"
              checked={topic.id === chosen}
              onChange={() => onChoose(topic.id)}
            />
            <span className="truncate">{topic.query}</span>
            <Bar share={(difference ?? 0) / widest} />
            <span
              className={clsx("text-right text-xs tabular-nums", differenceClass(difference ?? 0))}
            >
              {difference === undefined ? "unrated" : formatDifference(difference, 3)}
            </span>
          </label>
        ))}
      </div>
      {rows.length < changes.length && (
        <Button size="sm" variant="ghost" className="mt-1" onClick={() => setShowsAll(true)}>
          List the other {changes.length - rows.length} topics
        </Button>
      )}
    </div>
  );
});

function Bar({ share }: { share: number }): ReactElement {
  return (
    <span aria-hidden className="relative h-full">
      <span className="absolute inset-y-0 left-1/2 w-px bg-line-strong" />
      <span
        className={clsx(
          "absolute inset-y-2 transition-[width]",
          share > 0 ? "left-1/2 rounded-r-xs bg-good" : "right-1/2 rounded-l-xs bg-bad",
        )}
        style={{ width: `${Math.abs(share) * 50}%` }}
      />
    </span>
  );
}

/** The list beneath says the same to the keyboard and to screen readers. */
function Overview(props: Omit<WinLossChartProps, "metric"> & { widest: number }): ReactElement {
  const { changes, widest, chosen, onChoose } = props;
  const path = (sign: number): string =>
    changes
      .map(({ difference = 0 }, at) =>
        Math.sign(difference) === sign ? `M${at + 0.1} 0h.8V${-difference / widest}h-.8z` : "",
      )
      .join("");
  return (
    <div className="px-2 pb-3">
      <svg
        aria-hidden
        viewBox={`0 -1 ${changes.length} 2`}
        preserveAspectRatio="none"
        className="h-28 w-full cursor-pointer"
        onClick={({ clientX, currentTarget }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          const change = changes[Math.floor(((clientX - left) / width) * changes.length)];
          if (change) onChoose(change.topic.id);
        }}
      >
        <path
          d={`M${changes.findIndex(({ topic }) => topic.id === chosen)} -1h1v2h-1z`}
          className="fill-accent/30"
        />
        <path d={path(1)} className="fill-good" />
        <path d={path(-1)} className="fill-bad" />
        <path
          d={`M0 0H${changes.length}`}
          vectorEffect="non-scaling-stroke"
          className="stroke-line-strong"
        />
      </svg>
    </div>
  );
}
