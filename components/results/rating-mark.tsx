import { clsx } from "clsx";
import type { ReactElement } from "react";

const SHADES = [
  "bg-hover text-muted",
  "bg-accent/18 text-ink",
  "bg-accent/42 text-ink",
  "bg-accent text-on-accent",
] as const;

/** A rating's colours: deeper as it rises, up to 3. */
export function ratingClass(rating: number | undefined): string {
  if (rating === undefined) return "border border-dashed border-warn bg-warn-soft text-warn";
  return SHADES[Math.max(0, Math.min(SHADES.length - 1, Math.round(rating)))];
}

export function RatingMark({ rating }: { rating: number | undefined }): ReactElement {
  return (
    <span
      role="img"
      aria-label={rating === undefined ? "unrated" : `rated ${rating}`}
      className={clsx(
        "inline-flex h-5 min-w-5 shrink-0 items-center justify-center rounded-sm px-1 text-[0.6875rem] font-semibold tabular-nums",
        ratingClass(rating),
      )}
    >
      {rating ?? "?"}
    </span>
  );
}
