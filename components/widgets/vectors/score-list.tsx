import { clsx } from "clsx";
import type { ReactElement } from "react";

export interface ScoredRow {
  readonly name: string;
  readonly score: number;
  readonly isMarked: boolean;
}

interface ScoreListProps {
  readonly label: string;
  readonly rows: readonly ScoredRow[];
}

export function ScoreList({ label, rows }: ScoreListProps): ReactElement {
  return (
    <ol aria-label={label} className="flex flex-col gap-0.5">
      {rows.map(({ name, score, isMarked }, rank) => (
        <li
          key={rank}
          className={clsx(
            "flex items-baseline gap-2 rounded px-2 py-1",
            isMarked && "bg-warn-soft font-medium",
          )}
        >
          <span className="w-4 shrink-0 text-right text-xs text-faint tabular-nums">
            {rank + 1}
          </span>
          <span title={name} className="min-w-0 grow truncate">
            {name}
          </span>
          <span className="font-mono text-xs text-muted">{score.toFixed(score < 0.1 ? 4 : 3)}</span>
        </li>
      ))}
    </ol>
  );
}
