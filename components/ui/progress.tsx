import { clsx } from "clsx";
import type { ReactElement } from "react";

interface ProgressProps {
  /** For screen readers. */
  readonly label: string;
  /** Leave it out while the amount is unknown. */
  readonly value?: number;
  readonly max?: number;
  readonly className?: string;
}

export function Progress({ label, value, max = 1, className }: ProgressProps): ReactElement {
  const share = value === undefined ? 1 : Math.min(1, value / (max || 1));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={max}
      className={clsx("h-1 overflow-hidden rounded-full bg-line", className)}
    >
      <div
        className={clsx(
          "h-full bg-accent transition-[width]",
          value === undefined && "animate-pulse",
        )}
        style={{ width: `${share * 100}%` }}
      />
    </div>
  );
}
