import { Undo2 } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { formatNumber } from "@/lib/text/wording";
import {
  readyTemplate,
  TEMPLATE_NAMES,
  type TemplateName,
} from "@/lib/relevance/evaluation/blends";
import {
  isSameSearch,
  replaceSide,
  restoreSide,
  type Side,
  type Workspace,
} from "@/lib/relevance/evaluation/workspace";
import { useChosenDialect } from "../dialect/use-chosen-dialect";
import { ConsoleEditor } from "../editor/console-editor";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Progress } from "../ui/progress";
import { Select } from "../ui/select";
import { isRepeat } from "./rating-control";
import { TuningControls } from "./tuning-controls";
import type { Ranked } from "./use-rankings";
import { WeightSweep } from "./weight-sweep";
import { SIDE_NAMES } from "./wording";

interface SidePanelProps {
  /** 0 for the baseline, 1 for the candidate. */
  readonly at: number;
  readonly side: Side;
  readonly other: Side;
  readonly workspace: Workspace;
  readonly ranked: Ranked;
  readonly onChange: (side: Side) => void;
  /** Makes the other side the same as this one. */
  readonly onCopy: () => void;
}

export function SidePanel(props: SidePanelProps): ReactElement {
  const { at, side, other, workspace, ranked, onChange, onCopy } = props;
  const { collection, setup } = workspace;
  const dialect = useChosenDialect();
  const name = SIDE_NAMES[at];
  const run = collection.runs.find((each) => each.name === side.run);
  const heading = useRef<HTMLHeadingElement>(null);
  function startFrom(choice: TemplateName): void {
    const template = readyTemplate(choice, collection, dialect, setup.scoring.k);
    onChange(replaceSide(side, { ...side, template, run: undefined }));
  }
  function restore(): void {
    const restored = restoreSide(side, other);
    onChange(restored);
    if (!restored.earlier?.length) heading.current?.focus();
  }
  return (
    <div role="group" aria-label={name} className="flex min-w-0 flex-col">
      <div className="flex min-h-11 flex-wrap items-center gap-x-3 px-4 py-1">
        <h3 ref={heading} tabIndex={-1} className="grow font-semibold outline-none">
          {name}
        </h3>
        {collection.runs.length > 0 && (
          <Select
            label="Hits from"
            hideLabel
            compact
            value={run?.name ?? ""}
            onChange={({ target }) => onChange({ ...side, run: target.value || undefined })}
          >
            <option value="">A query</option>
            {collection.runs.map((each) => (
              <option key={each.name} value={each.name}>
                Run: {each.name}
              </option>
            ))}
          </Select>
        )}
        <Select
          label="Start from a template"
          hideLabel
          compact
          value=""
          onChange={({ target }) => startFrom(target.value as TemplateName)}
        >
          <option value="" disabled>
            Template…
          </option>
          {TEMPLATE_NAMES.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
        {Boolean(side.earlier?.length) && (
          <Button
            size="sm"
            variant="ghost"
            title="Bring back the query that was replaced"
            onClick={(event) => isRepeat(event) || restore()}
          >
            <Undo2 aria-hidden /> {isSameSearch(side, other) ? "Undo copy" : "Earlier query"}
          </Button>
        )}
        <Button size="sm" variant="ghost" className="-mr-2" onClick={onCopy}>
          Copy to {SIDE_NAMES[1 - at].toLowerCase()}
        </Button>
      </div>
      {run ? (
        <p className="grow border-t px-4 py-6 text-muted">
          These hits come from an imported run, so there is nothing to tune.
        </p>
      ) : (
        <>
          <ConsoleEditor
            label={`${name} template`}
            value={side.template}
            onChange={(template) => onChange({ ...side, template })}
            onRun={ranked.retry}
            className="max-h-80 min-h-52 border-y bg-sunken"
          />
          {ranked.error && (
            <Callout tone="bad" role="alert" className="mx-4 mt-3">
              {ranked.error}
            </Callout>
          )}
          <WeightSweep {...{ workspace, side, onChange }} />
          <TuningControls side={side} definition={collection.definition} onChange={onChange} />
          <RunStatus name={name} ranked={ranked} />
        </>
      )}
    </div>
  );
}

function RunStatus({ name, ranked }: { name: string; ranked: Ranked }): ReactElement {
  const { state, progress } = ranked;
  const isRunning = state === "running";
  const count = progress && `${formatNumber(progress.done)} of ${formatNumber(progress.total)}`;
  const activity = progress?.unit === "documents" ? "Indexing" : "Searching";
  const words = {
    running: progress ? `${activity}: ${count} ${progress.unit}` : "Starting…",
    done: "Up to date",
    failed: "Could not run",
    stopped: "Stopped",
  };
  return (
    <div className="mt-auto flex h-10 items-center gap-3 px-4 text-xs text-faint tabular-nums">
      <span className="shrink-0">{words[state]}</span>
      <div className="grow">
        {isRunning && (
          <Progress label={`${name} progress`} value={progress?.done ?? 0} max={progress?.total} />
        )}
      </div>
      <Button
        size="sm"
        variant="ghost"
        className="-mr-2"
        onClick={isRunning ? ranked.stop : ranked.retry}
      >
        {isRunning ? "Stop" : "Run again"}
      </Button>
    </div>
  );
}
