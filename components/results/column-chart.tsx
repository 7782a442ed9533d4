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

/** How a pipeline names a bucket's count. */
const COUNT = "_count";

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
  const children = [...buckets.slice(0, 2), ...buckets.slice(-1)].flatMap((bucket) =>
    bucket.children(),
  );
  const inputsOf = (name: string): readonly string[] | undefined =>
    children.find((child) => child.name === name)?.inputs;
  const seriesOf = (name: string): Series => ({
    name: name === COUNT ? "documents" : name,
    figures: drawn.map((bucket) => figureNamed(name, bucket)),
    color: chartColor(depth + names.indexOf(name) + 1),
  });
  const plotted = [COUNT, ...names.filter((name) => !inputsOf(name))];
  // A pipeline with one input has its unit, and is drawn over it.
  const linesOver = (name: string): string[] =>
    names.filter((each) => String(inputsOf(each)) === name);
  const apart = names.filter((name) => inputsOf(name) && !plotted.includes(String(inputsOf(name))));
  return (
    <>
      {plotted.map((name) => (
        <Plot
          key={name}
          buckets={drawn}
          columns={seriesOf(name)}
          lines={linesOver(name).map(seriesOf)}
        />
      ))}
      {apart.map((name) => (
        <Plot key={name} buckets={drawn} lines={[seriesOf(name)]} />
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
  if (name === COUNT) return { value: bucket.count, text: formatNumber(bucket.count) };
  const child = bucket.children().find((candidate) => candidate.name === name);
  return child?.kind === "value" ? child.figure : { text: "none" };
}

interface Series {
  readonly name: string;
  readonly figures: readonly Figure[];
  readonly color: string;
}

interface PlotProps {
  readonly buckets: readonly Bucket[];
  readonly columns?: Series;
  readonly lines: readonly Series[];
}

function Plot({ buckets, columns, lines }: PlotProps): ReactElement {
  const [pointed, setPointed] = useState<number>();
  const { name, figures, color } = columns ?? lines[0];
  const values = figures.map(({ value = 0 }) => value);
  const all = [...values, ...lines.flatMap((line) => line.figures.map(({ value = 0 }) => value))];
  const top = Math.max(0, ...all);
  const bottom = Math.min(0, ...all);
  const share = (value: number): string => `${(100 * value) / (top - bottom || 1)}%`;
  const peak = values.indexOf(Math.max(...values));
  const told = pointed !== undefined && pointed < buckets.length ? pointed : peak;
  const widest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));
  const showsFigures =
    lines.length === 0 &&
    (widest(figures.map(({ text }) => text)) + 1) * figures.length <= LABEL_ROOM;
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
      {columns &&
        lines.map((line) => (
          <p key={line.name} className="flex items-center gap-1.5 whitespace-nowrap">
            <span className="h-0.5 w-3 shrink-0" style={{ background: line.color }} />
            <span className="flex-1 truncate">{line.name}</span>
            <span className="font-medium text-ink">{line.figures[told].text}</span>
          </p>
        ))}
      <div
        className={clsx(
          "relative flex border-b border-line-strong",
          showsFigures ? "pt-5" : "pt-1.5",
        )}
      >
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
                background: columns && color,
                opacity: lines.length > 0 ? 0.5 : undefined,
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
        {lines.map((line) => (
          <Line key={line.name} {...{ line, top, bottom }} />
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

/** It breaks where a bucket has no value. A step of no length draws a value that stands alone. */
function Line({ line, top, bottom }: { line: Series; top: number; bottom: number }): ReactElement {
  const steps = line.figures.map(({ value }, column) => {
    if (value === undefined) return "";
    const pen = line.figures[column - 1]?.value === undefined ? "M" : "L";
    return `${pen}${column + 0.5},${((top - value) / (top - bottom || 1)).toFixed(4)}h0`;
  });
  return (
    <svg
      viewBox={`0 0 ${line.figures.length} 1`}
      preserveAspectRatio="none"
      className="pointer-events-none absolute bottom-0 h-20 w-full overflow-visible"
    >
      <path
        data-line={line.name}
        d={steps.join("")}
        stroke={line.color}
        strokeLinecap="round"
        strokeLinejoin="round"
        vectorEffect="non-scaling-stroke"
        className="fill-none stroke-2"
      />
    </svg>
  );
}
