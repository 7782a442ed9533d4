import type { ReactElement } from "react";
import { type Bm25, tfAt, timesText } from "@/lib/insight/bm25";
import { figure, isAbout } from "@/lib/insight/explanation";

const SAMPLES = 60;
const HEIGHT = 100;

/** How a term's score would grow with more occurrences, with this document marked. */
export function SaturationCurve({ bm25, color }: { bm25: Bm25; color: string }): ReactElement {
  const { freq, tf, length, averageLength, boost, idf, b } = bm25;
  const step = Math.ceil((1.5 * freq) / 8);
  const most = 8 * step;
  const ceiling = boost * idf;
  const line = (fieldLength: number): string =>
    Array.from({ length: SAMPLES + 1 }, (_, at) => {
      // Closer together near 0, where the curve is steep.
      const share = (at / SAMPLES) ** 2;
      return `${100 * share},${HEIGHT * (1 - tfAt(bm25, share * most, fieldLength))}`;
    }).join(" ");
  const mark = { left: `${(100 * freq) / most}%`, top: `${100 * (1 - tf)}%` };
  const showsAverage = b > 0 && !isAbout(length, averageLength);
  const stroke = { fill: "none", vectorEffect: "non-scaling-stroke" } as const;
  return (
    <figure className="text-[0.6875rem]/4 text-muted">
      <div
        role="img"
        aria-label={`The score rises with each occurrence, ever more slowly, towards ${figure(ceiling)}. This document is at ${figure(ceiling * tf)}.`}
        className="px-1"
      >
        <p className="text-right">never more than {figure(ceiling)}</p>
        <div className="relative mt-0.5 h-24 border-y border-line-strong [border-top-style:dotted]">
          <svg
            viewBox={`0 0 100 ${HEIGHT}`}
            preserveAspectRatio="none"
            className="size-full overflow-visible"
          >
            <polygon points={`${line(length)} 100,${HEIGHT}`} fill={color} opacity={0.1} />
            {showsAverage && (
              <polyline
                points={line(averageLength)}
                className="stroke-faint"
                strokeDasharray="3 3"
                {...stroke}
              />
            )}
            <polyline points={line(length)} style={{ stroke: color }} strokeWidth={2} {...stroke} />
          </svg>
          <span className="absolute bottom-0 w-px" style={{ ...mark, background: color }} />
          <span
            className="absolute size-3 -translate-1/2 rounded-full border-2 border-surface"
            style={{ ...mark, background: color }}
          />
          <span className="absolute bottom-1 ml-1.5 text-ink" style={{ left: mark.left }}>
            this document <span className="font-mono font-semibold">{figure(ceiling * tf)}</span>
          </span>
        </div>
        <p className="mt-1 flex justify-between tabular-nums">
          {Array.from({ length: 9 }, (_, at) => (
            <span key={at} className="flex w-0 justify-center whitespace-nowrap">
              {at * step}
            </span>
          ))}
        </p>
      </div>
      <figcaption className="mt-1.5">
        Score by number of occurrences: {timesText(freq + 1)} would give{" "}
        {figure(ceiling * tfAt(bm25, freq + 1))}.
        {showsAverage && " The dashed line is a field of average length."}
      </figcaption>
    </figure>
  );
}
