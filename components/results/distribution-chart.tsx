import type { ReactElement } from "react";
import type { Quantile } from "@/lib/answers/aggregations";
import { formatNumber } from "@/lib/text/wording";

/** The share of the values that lie at or below each value. */
export function DistributionChart({ quantiles }: { quantiles: readonly Quantile[] }): ReactElement {
  const [first, last] = [quantiles[0], quantiles[quantiles.length - 1]];
  const across = ({ value }: Quantile): number =>
    (100 * (value - first.value)) / (last.value - first.value || 1);
  const points = quantiles.map((each) => `${across(each)},${100 - each.percent}`).join(" ");
  return (
    <div
      aria-hidden
      className="mt-2 mb-1.5 grid grid-cols-[auto_1fr] gap-x-2 text-[0.6875rem]/4 text-faint"
    >
      <div className="flex flex-col justify-between text-right">
        <span className="-mt-2">100%</span>
        <span className="-mb-2">0</span>
      </div>
      <div className="relative mr-1 h-20 border-b border-l border-line-strong">
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="absolute size-full overflow-visible"
        >
          <polygon points={`0,100 ${points} ${across(last)},100`} className="fill-chart-1/15" />
          <polyline
            points={points}
            vectorEffect="non-scaling-stroke"
            className="fill-none stroke-chart-1 stroke-2"
          />
        </svg>
        {quantiles.slice(0, 100).map((each, at) => (
          <span
            key={at}
            title={`${formatNumber(each.percent)}% are at most ${formatNumber(each.value)}`}
            className="absolute size-2 -translate-x-1/2 translate-y-1/2 rounded-full bg-chart-1"
            style={{ left: `${across(each)}%`, bottom: `${each.percent}%` }}
          />
        ))}
      </div>
      <p className="col-start-2 flex justify-between tabular-nums">
        <span>{formatNumber(first.value)}</span>
        <span>{formatNumber(last.value)}</span>
      </p>
    </div>
  );
}
