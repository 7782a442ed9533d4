import { clsx } from "clsx";
import { Fragment, type ReactElement, useId } from "react";
import type { StrategiesAnswer } from "@/engine/insight/strategies";
import { Badge } from "../ui/badge";

const COLUMNS = [
  ["query_advances", "Query advances"],
  ["filter_advances", "Filter advances"],
  ["checks", "Checks"],
  ["hits", "Hits"],
] as const;

interface CountTableProps {
  readonly answer: StrategiesAnswer;
  readonly chosen: number;
  readonly onChoose: (position: number) => void;
}

/** Every strategy's work, and the choice of which one to watch. */
export function CountTable({ answer, chosen, onChoose }: CountTableProps): ReactElement {
  const name = useId();
  return (
    <div className="overflow-x-auto px-2 py-3 @lg:px-4">
      <table className="w-full text-right text-[0.6875rem] tabular-nums @lg:text-xs">
        <thead>
          <tr className="align-bottom text-faint *:px-1 *:pb-1.5 *:font-normal @lg:*:px-2">
            <th scope="col" className="text-left">
              Strategy to watch
            </th>
            {COLUMNS.map(([key, label]) => (
              <th key={key} scope="col" className={clsx(key === "hits" && "@max-lg:hidden")}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="*:border-t *:*:px-1 *:*:py-1 @lg:*:*:px-2">
          {answer.strategies.map(({ strategy, fallback, counts }, position) => (
            <tr key={position} className={clsx(position === chosen && "bg-sunken")}>
              <th scope="row" className="text-left font-normal">
                <label className="flex min-h-6 cursor-pointer items-center gap-1.5">
                  <input
                    type="radio"
                    name={name}
                    className="shrink-0"
                    checked={position === chosen}
                    onChange={() => onChoose(position)}
                  />
                  <span className="flex flex-wrap items-center gap-x-2">
                    <span className="font-mono">
                      {strategy.split(/(?=_)/).map((part, at) => (
                        <Fragment key={at}>
                          <wbr />
                          {part}
                        </Fragment>
                      ))}
                    </span>
                    {strategy === answer.default && <Badge>default</Badge>}
                    {fallback && <Badge tone="warn">falls back</Badge>}
                  </span>
                </label>
              </th>
              {COLUMNS.map(([key]) => (
                <td key={key} className={clsx(key === "hits" && "@max-lg:hidden")}>
                  {counts[key]}
                </td>
              ))}
            </tr>
          ))}
          <tr className="h-8">
            <th scope="row" className="text-left font-medium">
              Scorebook’s way
            </th>
            <td colSpan={COLUMNS.length - 1} className="text-muted">
              one AND of two bitmaps
            </td>
            <td className="@max-lg:hidden">{answer.intersection.count}</td>
          </tr>
        </tbody>
      </table>
    </div>
  );
}
