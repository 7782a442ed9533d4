import { clsx } from "clsx";
import type { ReactElement, ReactNode } from "react";
import { ratingClass } from "../results/rating-mark";

interface PictureProps {
  /** What it shows, for someone who cannot see it. */
  readonly label: string;
  /** How to read it. */
  readonly legend: string;
  readonly children: ReactNode;
}

export function Picture({ label, legend, children }: PictureProps): ReactElement {
  return (
    <div className="mt-auto text-[0.6875rem]/4 text-faint tabular-nums">
      <div role="img" aria-label={label}>
        {children}
      </div>
      <p className="mt-1.5">{legend}</p>
    </div>
  );
}

export interface Tile {
  readonly rank: number;
  readonly kind: "counted" | "uncounted" | "ignored";
}

const TILE_LOOKS: Readonly<Record<Tile["kind"], string>> = {
  counted: "border-accent bg-accent text-on-accent",
  uncounted: "border-line-strong text-muted",
  ignored: "border-dashed border-line-strong line-through",
};

/** A fraction that can be counted: the filled tiles out of them all. */
export function Tiles({ tiles }: { tiles: readonly Tile[] }): ReactElement {
  return (
    <div className="flex h-(--tile-size,1.75rem) gap-1">
      {tiles.map(({ rank, kind }) => (
        <span
          key={rank}
          className={clsx(
            "flex w-(--tile-size,1.75rem) items-center justify-center rounded-sm border font-medium transition-colors",
            TILE_LOOKS[kind],
          )}
        >
          #{rank}
        </span>
      ))}
    </div>
  );
}

export interface Column {
  readonly name: string;
  /** The faint height and the solid height within it, from 0 to 1. */
  readonly whole: number;
  readonly part: number;
  readonly figure?: string;
}

export function Columns({ columns }: { columns: readonly Column[] }): ReactElement {
  const height = (share: number): string => `${100 * Math.max(0, share)}%`;
  const bar = "absolute inset-x-1 bottom-0 rounded-t-xs transition-[height]";
  return (
    <div className="flex text-center">
      {columns.map(({ name, whole, part, figure }) => (
        <div key={name} className="min-w-0 flex-1 pt-4">
          <div className="relative h-(--column-height,3rem) border-b border-line-strong">
            <div className={clsx(bar, "bg-accent/18")} style={{ height: height(whole) }} />
            <div className={clsx(bar, "bg-accent")} style={{ height: height(part) }}>
              <span className="absolute -inset-x-2 bottom-full font-medium text-ink">{figure}</span>
            </div>
          </div>
          {name}
        </div>
      ))}
    </div>
  );
}

export interface Stack {
  readonly name: string;
  /** Each with the rating that earned it. */
  readonly parts: readonly { readonly size: number; readonly rating?: number }[];
}

/** Sums laid end to end, on one scale. */
export function Stacks({ stacks }: { stacks: readonly Stack[] }): ReactElement {
  const totals = stacks.map(({ parts }) => parts.reduce((sum, { size }) => sum + size, 0));
  const scale = Math.max(...totals) || 1;
  return (
    <div className="space-y-1.5">
      {stacks.map(({ name, parts }) => (
        <div key={name} className="flex items-center gap-2">
          <span className="w-9">{name}</span>
          <div className="flex h-6 min-w-0 flex-1 border-l border-line-strong">
            {parts.map(({ size, rating }, position) => (
              <span
                key={position}
                className={clsx(
                  "flex items-center justify-center overflow-hidden font-medium shadow-[inset_-1px_0_var(--color-surface)] transition-[width]",
                  size > 0 && ratingClass(rating),
                )}
                style={{ width: `${(100 * size) / scale}%` }}
              >
                {size / scale > 0.035 && rating}
              </span>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}
