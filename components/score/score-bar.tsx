import { clsx } from "clsx";
import type { ReactElement } from "react";
import { figure } from "@/lib/insight/explanation";
import type { ScorePart } from "@/lib/insight/score-parts";

/** A thinner share has no room for its name. */
const NAMED_SHARE = 0.09;

interface ScoreBarProps {
  readonly parts: readonly ScorePart[];
  colorOf(part: ScorePart): string;
  /** The score that fills the width. Default: its own. */
  readonly scale?: number;
  /** The key of the part that stands out. */
  readonly chosen?: string;
  /** Leaves out the names of terms and fields. */
  readonly isBare?: boolean;
}

const sumOf = (parts: readonly ScorePart[]): number =>
  parts.reduce((sum, { value }) => sum + value, 0);

/** A score split by field, and within each by term. The rows beneath it say the same in words. */
export function ScoreBar({ parts, colorOf, scale, chosen, isBare }: ScoreBarProps): ReactElement {
  const scoring = parts.filter(({ value }) => value > 0);
  const total = sumOf(scoring);
  const fields = [...new Set(scoring.map(({ field }) => field))];
  return (
    <div
      aria-hidden
      className="flex gap-1"
      style={{ width: `${scale ? (100 * total) / scale : 100}%` }}
    >
      {fields.map((field) => {
        const own = scoring.filter((part) => part.field === field);
        const sum = sumOf(own);
        return (
          <div key={field ?? ""} className="min-w-0" style={{ flex: `${(100 * sum) / total} 1 0` }}>
            <div className="flex gap-px">
              {own.map((part, position) => (
                <div
                  key={part.key}
                  className="min-w-0"
                  style={{ flex: `${(100 * part.value) / sum} 1 0` }}
                >
                  {!isBare && (
                    <p className="h-5 truncate font-mono text-xs/5">
                      {part.value / total >= NAMED_SHARE && part.label}
                    </p>
                  )}
                  <div
                    className={clsx(
                      "transition-opacity",
                      isBare ? "h-3.5" : "h-5",
                      position === 0 && "rounded-l-sm",
                      position === own.length - 1 && "rounded-r-sm",
                      chosen !== undefined && chosen !== part.key && "opacity-30",
                    )}
                    style={{ background: colorOf(part) }}
                  />
                </div>
              ))}
            </div>
            {!isBare && field !== undefined && (
              <>
                <div className="mt-0.5 h-1 border-x border-b border-line-strong" />
                <p className="h-5 truncate text-center text-[0.6875rem]/5 text-muted">
                  {sum / total >= NAMED_SHARE && `${field} ${fields.length > 1 ? figure(sum) : ""}`}
                </p>
              </>
            )}
          </div>
        );
      })}
    </div>
  );
}
