import { type ReactElement, useDeferredValue, useState } from "react";
import { answerJson, jsonOrNothing } from "@/lib/answers/read";
import { browsePath } from "@/lib/insight/inspect/browse";
import { TokensView } from "../results/tokens-view";
import { TextField } from "../ui/field";
import { Pending } from "./pending";
import type { FieldViewProps } from "./term-list";
import { useBrowsed } from "./use-browsed";

/** What a field's analyzer makes of a text, stage by stage. */
export function AnalyzerStages({ place, index, field, picker }: FieldViewProps): ReactElement {
  const [text, setText] = useState("The Foxes’ café, re-opened!");
  const body = JSON.stringify({ field, text: useDeferredValue(text) });
  const { data, error } = useBrowsed(place, browsePath(index, "_scorebook/stages"), body);
  return (
    <>
      <div className="grid grid-cols-[2fr_3fr] gap-3 px-4 pt-3">
        {picker}
        <TextField label="Text" value={text} onChange={(event) => setText(event.target.value)} />
      </div>
      {data ? (
        <TokensView json={answerJson(data)} path="" asked={jsonOrNothing(body)} />
      ) : (
        <Pending error={error} />
      )}
    </>
  );
}
