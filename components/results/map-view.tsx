import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Path } from "@/engine/geo/shapes/geometry";
import { printJson } from "@/engine/json/print";
import { type Mark, readMarks } from "@/lib/answers/map/marks";
import {
  HEIGHT,
  type Outline,
  outlinesOf,
  pathData,
  projectionFor,
  WIDTH,
} from "@/lib/answers/map/projection";
import type { MaybeJson } from "@/lib/answers/members";
import { clip, counted } from "@/lib/text/wording";

/** With more hits than this, their names would hide each other. */
const MAX_LABELS = 10;

const LOOKS: Readonly<Record<Mark["role"], string>> = {
  asked: "fill-chart-2 stroke-chart-2",
  hit: "fill-chart-1 stroke-chart-1",
  cell: "fill-chart-1 stroke-chart-1",
  summary: "fill-chart-3 stroke-chart-3",
};

/** What loads after the marks are drawn: the countries, and the arithmetic of hexagons. */
function useAtlas(hasHexagons: boolean): {
  countries?: readonly Outline[];
  hexagon?: (key: string) => Path;
} {
  const [atlas, setAtlas] = useState({});
  useEffect(() => {
    Promise.all([
      import("@/lib/answers/map/countries"),
      hasHexagons ? import("@/engine/geo/grids/geohex") : undefined,
    ]).then(
      ([{ COUNTRIES }, hexagons]) =>
        setAtlas({ countries: COUNTRIES, hexagon: hexagons?.hexagonCorners }),
      () => undefined,
    );
  }, [hasHexagons]);
  return atlas;
}

export interface MapViewProps {
  readonly search: MaybeJson;
  readonly json: MaybeJson;
}

/** The places in a search and its answer. It asks no tile server. */
export default function MapView({ search, json }: MapViewProps): ReactElement | null {
  const hasHexagons = useMemo(() => printJson(search).includes('"geohex_grid"'), [search]);
  const { countries, hexagon } = useAtlas(hasHexagons);
  const marks = useMemo(() => readMarks(search, json, hexagon), [search, json, hexagon]);
  const drawn = marks.flatMap((mark) =>
    outlinesOf(mark.geometry).map((outline) => ({ ...mark, outline })),
  );
  const positions = drawn
    .flatMap(({ outline }) => outline.paths.flat())
    .filter((each) => each.every(Number.isFinite));
  if (positions.length === 0 && !(hasHexagons && !hexagon)) return null;
  const project = projectionFor(
    positions.length > 0
      ? positions
      : [
          [-150, -50],
          [150, 70],
        ],
  );
  const countOf = (role: Mark["role"]): number => marks.filter((mark) => mark.role === role).length;
  const most = marks.reduce((largest, { count = 0 }) => Math.max(largest, count), 1);
  return (
    <svg
      data-map
      role="img"
      aria-label={`A map with ${counted(countOf("hit"), "hit")} and ${counted(countOf("cell"), "cell")}`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      className="block w-full border-b bg-accent-soft text-[0.875rem] sm:text-[0.625rem]"
    >
      <path
        d={countries?.map((outline) => pathData(outline, project)).join("")}
        className="fill-surface stroke-line-strong"
      />
      {drawn.map(({ role, label, count, outline }, at) => {
        const [path] = outline.paths;
        if (!path?.[0]?.every(Number.isFinite)) return null;
        const [x, y] = project(path[0]);
        const opacity = count === undefined ? 0.12 : 0.1 + (0.6 * count) / most;
        return (
          <g key={at} className={LOOKS[role]}>
            <title>{label}</title>
            {path.length === 1 ? (
              <circle cx={x} cy={y} r={role === "hit" ? 3.5 : 2.5} />
            ) : (
              <path
                d={pathData(outline, project)}
                fillRule="evenodd"
                fillOpacity={outline.isClosed ? opacity : 0}
                strokeDasharray={role === "asked" ? "4 3" : undefined}
              />
            )}
            {role === "hit" && countOf("hit") <= MAX_LABELS && (
              <text
                x={x + (x > WIDTH * 0.75 ? -6 : 6)}
                y={y + 3}
                textAnchor={x > WIDTH * 0.75 ? "end" : "start"}
                className="fill-ink stroke-none"
              >
                {clip(label, 20)}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
