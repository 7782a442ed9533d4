import { clsx } from "clsx";
import { type KeyboardEvent, type MouseEvent, type ReactElement, useRef } from "react";
import { type Drink, onPlane, type Point, REACH } from "@/lib/course/vectors/plane";
import type { Similarity } from "@/lib/words/vector-syntax";

/** Half the drawing's width, which leaves room for names beyond the plane. */
const EDGE = REACH + 0.6;
const KEY_STEP = 0.5;
const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const GRID = Array.from({ length: 2 * REACH + 1 }, (_, at) => at - REACH);

interface PlaneProps {
  /** The nearest first. */
  readonly drinks: readonly Drink[];
  /** How many of them are marked. */
  readonly k: number;
  readonly query: Point;
  readonly similarity: Similarity;
  readonly onMove: (query: Point) => void;
}

function placed([x, y]: Point): { left: string; top: string } {
  return { left: `${50 + (50 * x) / EDGE}%`, top: `${50 - (50 * y) / EDGE}%` };
}

/** Only the handle holds a finger, so that the page still scrolls. A tap elsewhere moves it too. */
export function Plane({ drinks, k, query, similarity, onMove }: PlaneProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  function moveTo({ clientX, clientY }: MouseEvent): void {
    const { left, top, width } = frame.current!.getBoundingClientRect();
    const scale = (2 * EDGE) / width;
    onMove(onPlane((clientX - left) * scale - EDGE, EDGE - (clientY - top) * scale));
  }
  function step(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    onMove(onPlane(query[0] + KEY_STEP * arrow[0], query[1] + KEY_STEP * arrow[1]));
  }
  const line = ([x1, y1]: Point, [x2, y2]: Point): string => `M${x1} ${-y1}L${x2} ${-y2}`;
  const from: Point = similarity === "l2" ? query : [0, 0];
  const grid = GRID.map((at) => line([at, -REACH], [at, REACH]) + line([-REACH, at], [REACH, at]));
  const spokes = drinks.slice(0, k).map(({ point }) => line(from, point));
  return (
    <div ref={frame} className="relative mx-auto aspect-square w-full max-w-96 select-none">
      <svg
        aria-hidden
        viewBox={`${-EDGE} ${-EDGE} ${2 * EDGE} ${2 * EDGE}`}
        className="cursor-crosshair fill-none"
        onClick={moveTo}
      >
        <path d={grid.join("")} strokeWidth={0.025} className="stroke-line" />
        <path d={grid[REACH]} strokeWidth={0.03} className="stroke-line-strong" />
        <path d={spokes.join("")} strokeWidth={0.05} className="stroke-chart-2" />
        <path d={line(from, query)} strokeWidth={0.08} className="stroke-accent" />
        <g fontSize={0.4} textAnchor="middle" className="fill-faint italic">
          <text y={-REACH - 0.2}>sweet</text>
          <text y={REACH + 0.45}>bitter</text>
          <text x={0.45 - REACH} y={0.45}>
            cold
          </text>
          <text x={REACH - 0.4} y={0.45}>
            hot
          </text>
        </g>
        {drinks.map(({ name, point: [x, y] }, rank) => (
          <g key={name} transform={`translate(${x} ${-y})`}>
            <circle r={0.16} className={rank < k ? "fill-chart-2" : "fill-chart-6"} />
            <text
              y={y > 0 ? -0.32 : 0.6}
              fontSize={0.42}
              textAnchor="middle"
              className={clsx(rank < k ? "fill-ink font-semibold" : "fill-muted")}
            >
              {name}
            </text>
          </g>
        ))}
      </svg>
      <button
        type="button"
        aria-label={`The query, at ${query.join(", ")}. Arrow keys move it.`}
        style={placed(query)}
        className="absolute grid size-11 -translate-1/2 cursor-grab touch-none place-items-center rounded-full active:cursor-grabbing"
        onKeyDown={step}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) =>
          event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(event)
        }
      >
        <span className="size-4.5 rounded-full bg-accent ring-6 ring-accent/20" />
      </button>
    </div>
  );
}
