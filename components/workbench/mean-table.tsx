import { clsx } from "clsx";
import { type ReactElement, useId } from "react";
import type { Scores } from "@/lib/relevance/evaluation/score";
import { METRIC_LABELS, METRIC_NAMES, type MetricName } from "@/lib/relevance/evaluation/scoring";
import { differenceClass, formatDifference, formatScore, SIDE_NAMES } from "./wording";

interface MeanTableProps {
  readonly scores: readonly Scores[];
  readonly metric: MetricName;
  readonly k: number;
  readonly onChoose: (metric: MetricName) => void;
}

/** Every metric's mean on both sides. The chosen one decides the wins and losses. */
export function MeanTable({ scores, metric, k, onChoose }: MeanTableProps): ReactElement {
  const group = useId();
  return (
    <table aria-label="Mean scores" className="w-full text-right text-[0.8125rem] tabular-nums">
      <thead className="text-xs text-muted">
        <tr className="*:px-1.5 *:pb-1.5 *:font-medium">
          <th className="text-left">Mean at {k}</th>
          {SIDE_NAMES.map((name) => (
            <th key={name}>{name}</th>
          ))}
          <th>Change</th>
        </tr>
      </thead>
      <tbody>
        {METRIC_NAMES.map((name) => {
          const [before, after] = scores.map(({ means }) => means[name]);
          return (
            <tr
              key={name}
              className={clsx("border-t *:px-1.5", name === metric && "bg-accent-soft")}
            >
              <th scope="row" className="font-medium">
                <label className="flex h-8 cursor-pointer items-center gap-2">
                  <input
                    type="radio"
                    name={group}
                    checked={name === metric}
                    onChange={() => onChoose(name)}
                  />
                  {METRIC_LABELS[name]}
                </label>
              </th>
              <td>{formatScore(before)}</td>
              <td>{formatScore(after)}</td>
              <td className={clsx("font-medium", differenceClass(after - before))}>
                {formatDifference(after - before)}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
