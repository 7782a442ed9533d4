import { type ReactElement, startTransition, useState } from "react";
import { formatNumber } from "@/lib/text/wording";
import { Button } from "./button";

export interface Shown {
  readonly count: number;
  /** Infinite if the end is not known. */
  readonly total: number;
  more(): void;
}

/** How much of a long list to draw. It grows in steps, so that no answer blocks the page. */
export function useShown(total: number, first: number, step: number = first * 4): Shown {
  const [limit, setLimit] = useState(first);
  return {
    // A button is no shorter than the two rows that it would hide.
    count: total <= limit + 2 ? total : limit,
    total,
    more: () => startTransition(() => setLimit(limit + step)),
  };
}

export function ShowMore({ shown, noun }: { shown: Shown; noun: string }): ReactElement | null {
  const { count, total, more } = shown;
  if (count >= total) return null;
  return (
    <div className="flex items-center justify-center gap-2 py-1.5 font-sans text-xs text-faint">
      <Button variant="ghost" size="sm" onClick={more}>
        Show more {noun}
      </Button>
      {total < Infinity && `${formatNumber(count)} of ${formatNumber(total)}`}
    </div>
  );
}
