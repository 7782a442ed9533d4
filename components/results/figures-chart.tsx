import type { ReactElement } from "react";
import type { Figure } from "@/lib/answers/aggregations";

/** Several figures of one field. If they are its statistics, its range is drawn above them. */
export function FiguresChart({ figures }: { figures: ReadonlyMap<string, Figure> }): ReactElement {
  const [min, avg, max, deviation] = ["min", "avg", "max", "std_deviation"].map(
    (name) => figures.get(name)?.value,
  );
  return (
    <>
      {min !== undefined && avg !== undefined && max !== undefined && min < max && (
        <Spread mean={(avg - min) / (max - min)} deviation={(deviation ?? 0) / (max - min)} />
      )}
      <dl className="flex flex-wrap gap-x-5 gap-y-1 tabular-nums">
        {[...figures].map(([name, { text }]) => (
          <div key={name} className="min-w-0 wrap-anywhere">
            <dt className="font-mono text-[0.6875rem] text-faint">{name}</dt>
            <dd className="text-[0.8125rem] font-medium">{text}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** Both are shares of the way from the least value to the greatest. */
function Spread({ mean, deviation }: { mean: number; deviation: number }): ReactElement {
  const percent = (share: number): string => `${100 * Math.max(0, share)}%`;
  return (
    <div aria-hidden className="mb-1.5 flex items-center gap-2 text-[0.6875rem] text-faint">
      min
      <div className="relative h-3 flex-1 border-x border-line-strong">
        <div className="absolute inset-x-0 top-1/2 border-t border-line-strong" />
        <div
          className="absolute inset-y-0 rounded-xs bg-chart-1/25"
          style={{ left: percent(mean - deviation), right: percent(1 - mean - deviation) }}
        />
        <div
          title="avg"
          className="absolute top-0 size-3 -translate-x-1/2 rounded-full border-2 border-surface bg-chart-1"
          style={{ left: percent(mean) }}
        />
      </div>
      max
    </div>
  );
}
