import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ComponentType, type ReactElement, useState } from "react";
import type { MetricName } from "@/lib/course/rank-lesson/measure";
import { NEEDS } from "@/lib/course/rank-lesson/needs";
import { firstRanking } from "@/lib/course/rank-lesson/ranking";
import { usePlace } from "../notebook/use-notebook";
import type { WidgetProps } from "../notebook/use-notebook";
import { Callout } from "../ui/callout";
import { Select } from "../ui/select";
import { RankingBoard } from "./ranking-board";

/** A widget for these metrics. One with more than two also offers every information need. */
export function rankingFigure(metrics: readonly MetricName[]): ComponentType<WidgetProps> {
  const isFull = metrics.length > 2;
  return function RankingFigure({ index }: WidgetProps): ReactElement {
    const [chosen, setChosen] = useState(0);
    const { target, key } = usePlace(index);
    const { data, error } = useQuery({
      queryKey: ["first-ranking", key, chosen],
      queryFn: async () => ({
        name: `${chosen} ${key}`,
        ranking: await firstRanking(target, NEEDS[chosen]),
      }),
      placeholderData: keepPreviousData,
      staleTime: Infinity,
    });
    return (
      <div className="relative flex flex-col">
        {isFull && (
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b px-4 py-2.5">
            <Select
              hideLabel
              label="The search"
              value={chosen}
              onChange={(event) => setChosen(Number(event.target.value))}
            >
              {NEEDS.map(({ id, query }, position) => (
                <option key={id} value={position}>
                  {query}
                </option>
              ))}
            </Select>
            <p className="font-serif text-base text-muted italic">“{NEEDS[chosen].description}”</p>
          </div>
        )}
        {error ? (
          <Callout tone="bad" role="alert" className="m-4">
            {error.message} Reset the cells above if you have changed the help centre.
          </Callout>
        ) : data ? (
          <RankingBoard key={data.name} first={data.ranking} {...{ index, metrics, isFull }} />
        ) : (
          <p className="m-auto text-faint">Loading…</p>
        )}
      </div>
    );
  };
}
