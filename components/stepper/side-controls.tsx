import type { ReactElement } from "react";
import type { StrategiesAnswer } from "@/engine/insight/strategies";
import { type Choices, clausesOf, FILTER_KINDS, QUERY_WORDS } from "@/lib/course/stepper/choices";
import { Select } from "../ui/select";
import { Slider } from "../ui/slider";

const THRESHOLDS = [1, 5, 10, 20, 100];

interface SideControlsProps {
  readonly choices: Choices;
  readonly answer?: StrategiesAnswer;
  readonly onChange: (choices: Choices) => void;
}

export function SideControls({ choices, answer, onChange }: SideControlsProps): ReactElement {
  const { query, filter } = clausesOf(choices);
  const set = (name: keyof Choices, value: number | string): void =>
    onChange({ ...choices, [name]: Number(value) });
  const share = (side: "query" | "filter"): string =>
    answer ? `${answer[side].count} of ${answer.documents.length}` : "";
  const code = (clause: unknown): ReactElement => (
    <code className="font-mono wrap-anywhere">{JSON.stringify(clause)}</code>
  );
  return (
    <div className="grid grid-cols-1 gap-x-8 gap-y-3 p-4 @lg:grid-cols-2">
      <Slider
        label="How many the query matches"
        help={code(query)}
        min={0}
        max={QUERY_WORDS.length - 1}
        value={choices.queryLevel}
        format={() => share("query")}
        onValueChange={(level) => set("queryLevel", level)}
      />
      <Slider
        label="How many the filter matches"
        help={code(filter)}
        min={0}
        max={FILTER_KINDS[choices.filterKind].levels.length - 1}
        value={choices.filterLevel}
        format={() => share("filter")}
        onValueChange={(level) => set("filterLevel", level)}
      />
      <Select
        label="Threshold for random access"
        value={choices.threshold}
        onChange={(event) => set("threshold", event.target.value)}
      >
        {THRESHOLDS.map((threshold) => (
          <option key={threshold}>{threshold}</option>
        ))}
      </Select>
      <Select
        label="Kind of filter"
        value={choices.filterKind}
        onChange={(event) => set("filterKind", event.target.value)}
      >
        {FILTER_KINDS.map(({ label }, kind) => (
          <option key={label} value={kind}>
            {label}
          </option>
        ))}
      </Select>
    </div>
  );
}
