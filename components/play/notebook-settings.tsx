import { Braces, Check, Plus } from "lucide-react";
import { type Dispatch, type ReactElement, type ReactNode, useState } from "react";
import { DATASETS } from "@/lib/notebook/datasets";
import type { Notebook } from "@/lib/notebook/file";
import type { Edit } from "@/lib/notebook/file/draft";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Checkbox } from "../ui/field";
import { VariablesForm } from "./variables-form";

/** What every cell of the notebook starts from: datasets, variables and strict mode. */
export function NotebookSettings({
  notebook,
  edit,
  children,
}: {
  notebook: Notebook;
  edit: Dispatch<Edit>;
  /** Shown after the datasets. */
  children?: ReactNode;
}): ReactElement {
  const { datasets, variables, strict } = notebook;
  const [showsVariables, setShowsVariables] = useState(false);
  // A name that this release does not know is shown too, so that it can be taken off.
  const names = new Set([...DATASETS.map(({ name }) => name), ...datasets]);

  function toggle(name: string): void {
    const next = datasets.includes(name)
      ? datasets.filter((other) => other !== name)
      : [...datasets, name];
    edit({ kind: "set", settings: { datasets: next } });
  }

  return (
    <div className="flex flex-wrap items-center gap-x-5 gap-y-2">
      <div
        role="group"
        aria-label="Datasets"
        className="flex min-w-0 flex-wrap items-center gap-1.5"
      >
        <span aria-hidden className="mr-1 eyebrow">
          Data
        </span>
        {[...names].map((name) => (
          <button
            key={name}
            type="button"
            title={describeDataset(name)}
            aria-pressed={datasets.includes(name)}
            onClick={() => toggle(name)}
            className="flex h-7 max-w-full items-center gap-1 overflow-hidden rounded-full border pr-2.5 pl-2 text-xs font-medium text-muted hover:bg-hover aria-pressed:border-accent/40 aria-pressed:bg-accent-soft aria-pressed:text-accent [&_svg]:size-3"
          >
            {datasets.includes(name) ? <Check aria-hidden /> : <Plus aria-hidden />}
            {name}
          </button>
        ))}
        {children}
      </div>
      <Button variant="ghost" size="sm" className="-mx-2.5" onClick={() => setShowsVariables(true)}>
        <Braces aria-hidden />
        Variables{variables.size > 0 && ` (${variables.size})`}
      </Button>
      <Checkbox
        label="Strict mode: refuse old syntax"
        className="text-xs font-medium text-muted"
        checked={strict}
        onChange={(event) => edit({ kind: "set", settings: { strict: event.target.checked } })}
      />
      <Dialog
        open={showsVariables}
        onClose={() => setShowsVariables(false)}
        title="Variables"
        description="Write ${name} in a path or a body. The quotes around it drop when its value is a number, true, false, a list or an object."
      >
        <VariablesForm
          variables={variables}
          onChange={(next) => edit({ kind: "set", settings: { variables: next } })}
        />
      </Dialog>
    </div>
  );
}

function describeDataset(name: string): string {
  const dataset = DATASETS.find((candidate) => candidate.name === name);
  return dataset
    ? `${dataset.description} Index: ${dataset.indices.join(", ")}.`
    : "There is no such dataset.";
}
