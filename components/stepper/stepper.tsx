import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { StrategiesAnswer } from "@/engine/insight/strategies";
import { type Choices, strategiesBody } from "@/lib/course/stepper/choices";
import { expectSuccess } from "@/lib/targets/target";
import { Pending } from "../inspect/pending";
import { usePlace } from "../notebook/use-notebook";
import type { WidgetProps } from "../notebook/use-notebook";
import { CountTable } from "./count-table";
import { Player } from "./player";
import { SideControls } from "./side-controls";

const FIRST_CHOICES: Choices = { queryLevel: 3, filterKind: 0, filterLevel: 2, threshold: 100 };

/** The 1.x ways to intersect a query and a filter, run on the shop's products a step at a time. */
export default function Stepper({ index }: WidgetProps): ReactElement {
  const { target, key } = usePlace(index);
  const [choices, setChoices] = useState(FIRST_CHOICES);
  const [chosen, setChosen] = useState(0);
  const body = strategiesBody(choices);
  const { data, error } = useQuery({
    queryKey: ["strategies", key, body],
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    async queryFn() {
      const answer = await target.request("POST", "/products/_scorebook/strategies", body);
      return JSON.parse(expectSuccess(answer)) as StrategiesAnswer;
    },
  });
  return (
    <div className="divide-y">
      <SideControls choices={choices} answer={data} onChange={setChoices} />
      {data ? (
        <>
          <Player answer={data} run={data.strategies[chosen]} />
          <CountTable answer={data} chosen={chosen} onChoose={setChosen} />
        </>
      ) : (
        <Pending error={error} />
      )}
    </div>
  );
}
