import { clsx } from "clsx";
import { ChevronRight } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Aggregation, Bucket } from "@/lib/answers/aggregations";
import { counted, formatNumber } from "@/lib/text/wording";
import { chartColor } from "../ui/chart-color";
import { ShowMore, useShown } from "../ui/show-more";

/** Single values beyond these many are drawn beneath their bucket, with its other children. */
const MAX_VALUE_COLUMNS = 3;
/** By depth, how many buckets start open. Any more would multiply with each level. */
const OPEN_BUCKETS = [5, 1];

export interface BucketChartProps {
  readonly buckets: readonly Bucket[];
  readonly others: number;
  readonly depth: number;
  /** Draws a bucket's sub-aggregations. */
  readonly nested: (aggregations: readonly Aggregation[]) => ReactElement;
}

/** The names of the single values that each bucket has, and that are drawn beside its count. */
export function valueNames(buckets: readonly Bucket[]): string[] {
  // A pipeline that looks back has no value in the first buckets.
  const values = [...buckets.slice(0, 2), ...buckets.slice(-1)].flatMap((bucket) =>
    bucket.children(),
  );
  const names = values.filter(({ kind }) => kind === "value").map(({ name }) => name);
  return [...new Set(names)].slice(0, MAX_VALUE_COLUMNS);
}

/** A table whose counts are also bars, so that it reads as well as it looks. */
export function BarChart({ buckets, others, depth, nested }: BucketChartProps): ReactElement {
  const shown = useShown(buckets.length, 12);
  if (buckets.length === 0) return <p className="text-xs text-faint">No buckets</p>;
  const most = buckets.reduce((largest, { count }) => Math.max(largest, count), 1);
  const columns = valueNames(buckets);
  return (
    <>
      <table className="w-full text-xs/5 tabular-nums">
        <thead className={clsx(columns.length === 0 && "sr-only")}>
          <tr className="text-[0.6875rem] text-faint *:font-normal">
            <th scope="col">
              <span className="sr-only">Bucket</span>
            </th>
            <th scope="col" className="text-right">
              documents
            </th>
            {columns.map((name) => (
              <th key={name} scope="col" className="pl-3 text-right font-mono">
                <span className="ml-auto block max-w-[12cqw] min-w-12 truncate" title={name}>
                  {name}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {buckets.slice(0, shown.count).map((bucket, position) => (
            <BucketRows
              key={`${position} ${bucket.label}`}
              {...{ bucket, most, columns, depth, nested }}
              startsOpen={position < (OPEN_BUCKETS[depth] ?? 0)}
            />
          ))}
        </tbody>
      </table>
      <ShowMore shown={shown} noun="buckets" />
      {others > 0 && (
        <p className="mt-0.5 text-xs text-faint">
          and {counted(others, "document")} in other buckets
        </p>
      )}
    </>
  );
}

interface BucketRowsProps extends Pick<BucketChartProps, "depth" | "nested"> {
  readonly bucket: Bucket;
  readonly most: number;
  readonly columns: readonly string[];
  readonly startsOpen: boolean;
}

function BucketRows(props: BucketRowsProps): ReactElement {
  const { bucket, most, columns, depth, nested, startsOpen } = props;
  const [isOpen, setIsOpen] = useState(startsOpen);
  const children = bucket.children();
  const beneath = children.filter(({ name }) => !columns.includes(name));
  const label = <span className="line-clamp-3 wrap-anywhere">{bucket.label}</span>;
  return (
    <>
      <tr>
        <th scope="row" className="py-0.5 pr-3 text-left font-normal">
          <div className="w-max max-w-[30cqw] min-w-12 @3xl/cell:max-w-44">
            {beneath.length === 0 ? (
              label
            ) : (
              <button
                type="button"
                aria-expanded={isOpen}
                onClick={() => setIsOpen(!isOpen)}
                className="-my-0.5 -ml-0.5 flex min-h-6 items-center gap-0.5 text-left font-medium hover:text-accent"
              >
                <ChevronRight
                  aria-hidden
                  className={clsx("size-3 shrink-0 text-faint", isOpen && "rotate-90")}
                />
                {label}
              </button>
            )}
          </div>
        </th>
        <td className="w-full">
          <div className="flex items-center gap-2">
            <span aria-hidden className="min-w-4 flex-1">
              <span
                className="block h-3 rounded-r-xs"
                style={{ width: `${(100 * bucket.count) / most}%`, background: chartColor(depth) }}
              />
            </span>
            <span className="text-right" style={{ minWidth: `${formatNumber(most).length}ch` }}>
              {formatNumber(bucket.count)}
            </span>
          </div>
        </td>
        {columns.map((name) => {
          const child = children.find((candidate) => candidate.name === name);
          return (
            <td key={name} className="pl-3 text-right whitespace-nowrap text-muted">
              {child?.kind === "value" && child.figure.text}
            </td>
          );
        })}
      </tr>
      {isOpen && beneath.length > 0 && (
        <tr>
          <td colSpan={2 + columns.length} className="max-w-0 pb-1.5">
            {nested(beneath)}
          </td>
        </tr>
      )}
    </>
  );
}
