import { clsx } from "clsx";
import { type ReactElement, useState } from "react";
import type { Bucket, Figure } from "@/lib/answers/aggregations";
import { counted, formatNumber } from "@/lib/text/wording";
import { chartColor } from "../ui/chart-color";
import { BarChart, type BucketChartProps, valueNames } from "./bar-chart";

/** With more buckets than this, each column shows the fullest of its neighbours. */
const MAX_COLUMNS = 120;
/** Characters that fit across the narrowest chart. */
const LABEL_ROOM = 46;

/** A histogram, with a plot for each single value in its buckets, and all of it as a table. */
export function ColumnChart(props: BucketChartProps): ReactElement {
  const { buckets, depth } = props;
  const names = valueNames(buckets);
  const [isOpen, setIsOpen] = useState(buckets[0].children().length > names.length);
  const stride = Math.ceil(buckets.length / MAX_COLUMNS);
  const drawn = Array.from({ length: Math.ceil(buckets.length / stride) }, (_, column) =>
    buckets
      .slice(column * stride, (column + 1) * stride)
      .reduce((fullest, bucket) => (bucket.count > fullest.count ? bucket : fullest)),
  );
  const counts = drawn.map(({ count }) => ({ value: count, text: formatNumber(count) }));
  return (
    <>
      <Plot name="documents" buckets={drawn} figures={counts} color={chartColor(depth)} />
      {names.map((name, series) => (
        <Plot
          key={name}
          name={name}
          buckets={drawn}
          figures={drawn.map((bucket) => figureNamed(name, bucket))}
          color={chartColor(depth + series + 1)}
        />
      ))}
      {stride > 1 && (
        <p className="text-xs text-faint">Each column is the fullest of {stride} buckets.</p>
      )}
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
        className="min-h-6 text-xs font-medium text-accent hover:underline"
      >
        {isOpen ? "Hide" : "List"} the {counted(buckets.length, "bucket")}
      </button>
      {isOpen && <BarChart {...props} />}
    </>
  );
}

function figureNamed(name: string, bucket: Bucket): Figure {
  const child = bucket.children().find((candidate) => candidate.name === name);
  return child?.kind === "value" ? child.figure : { text: "none" };
}

interface PlotProps {
  readonly name: string;
  readonly buckets: readonly Bucket[];
  readonly figures: readonly Figure[];
  readonly color: string;
}

function Plot({ name, buckets, figures, color }: PlotProps): ReactElement {
  const [pointed, setPointed] = useState<number>();
  const values = figures.map(({ value = 0 }) => value);
  const top = Math.max(0, ...values);
  const bottom = Math.min(0, ...values);
  const share = (value: number): string => `${(100 * value) / (top - bottom || 1)}%`;
  const peak = values.indexOf(Math.max(...values));
  const told = pointed !== undefined && pointed < buckets.length ? pointed : peak;
  const widest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));
  const showsFigures = (widest(figures.map(({ text }) => text)) + 1) * figures.length <= LABEL_ROOM;
  const labelWidth = widest(buckets.map(({ label }) => label)) + 1;
  const every = Math.ceil((labelWidth * buckets.length) / LABEL_ROOM);
  const range = `${buckets[0].label} to ${buckets[buckets.length - 1].label}`;
  return (
    <div
      role="img"
      aria-label={`${name} from ${range}; highest at ${buckets[peak].label}: ${figures[peak].text}`}
      className="mb-2 text-[0.6875rem]/4 text-faint tabular-nums"
      onPointerLeave={() => setPointed(undefined)}
    >
      <p className="flex justify-between gap-3 whitespace-nowrap">
        <span className="truncate">{name}</span>
        <span className="truncate">
          {told === pointed ? "" : "highest at "}
          {buckets[told].label}: <span className="font-medium text-ink">{figures[told].text}</span>
        </span>
      </p>
      <div className={clsx("flex border-b border-line-strong", showsFigures ? "pt-5" : "pt-1.5")}>
        {values.map((value, column) => (
          <div
            key={column}
            onPointerEnter={() => setPointed(column)}
            className="relative h-20 min-w-0 flex-1 hover:bg-hover"
          >
            <div
              className="absolute inset-x-[10%] rounded-t-xs"
              style={{
                bottom: share(Math.min(value, 0) - bottom),
                height: share(Math.abs(value)),
                background: color,
              }}
            >
              {showsFigures && figures[column].value !== undefined && (
                <span className="absolute -inset-x-4 -top-4 text-center text-muted">
                  {figures[column].text}
                </span>
              )}
            </div>
          </div>
        ))}
      </div>
      <div className="flex overflow-hidden pt-1 whitespace-nowrap normal-nums">
        {buckets.map(({ label }, column) => (
          <span key={column} className={clsx("min-w-0 flex-1", every === 1 && "text-center")}>
            {column % every === 0 && column + every <= buckets.length && label}
          </span>
        ))}
      </div>
    </div>
  );
}
