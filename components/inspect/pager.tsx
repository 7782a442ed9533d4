import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { formatNumber } from "@/lib/text/wording";
import { Button } from "../ui/button";

interface PagerProps {
  readonly noun: string;
  /** How many items come before this page, and how many it has. */
  readonly from: number;
  readonly count: number;
  readonly total?: number;
  readonly hasMore: boolean;
  readonly onTurn: (by: 1 | -1) => void;
}

export function Pager(props: PagerProps): ReactElement | null {
  const { noun, from, count, total, hasMore, onTurn } = props;
  if (from === 0 && !hasMore) return null;
  // Not `disabled`, which would take the focus away on the last page.
  const turner = (by: 1 | -1, isOpen: boolean): ReactElement => (
    <Button
      variant="ghost"
      size="sm"
      square
      aria-label={`${by > 0 ? "Next" : "Previous"} ${noun}`}
      aria-disabled={!isOpen}
      className="aria-disabled:opacity-40"
      onClick={() => isOpen && onTurn(by)}
    >
      {by > 0 ? <ChevronRight aria-hidden /> : <ChevronLeft aria-hidden />}
    </Button>
  );
  return (
    <div className="flex items-center justify-center gap-2 py-1.5 font-sans text-xs text-faint tabular-nums">
      {turner(-1, from > 0)}
      <span aria-live="polite">
        {formatNumber(from + 1)}–{formatNumber(from + count)}
        {total !== undefined && ` of ${formatNumber(total)}`}
      </span>
      {turner(1, hasMore)}
    </div>
  );
}
