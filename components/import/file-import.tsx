import { type ReactElement, useEffect, useState } from "react";
import { counted } from "@/lib/text/wording";
import { DATASETS } from "@/lib/notebook/datasets";
import { type ImportedData, type Notebook, packedLength } from "@/lib/notebook/file";
import { packInWorker, surveyInWorker } from "@/lib/importing/in-worker";
import { indexNameFor, indexNameProblem } from "@/lib/importing/index-name";
import type { Packed } from "@/lib/importing/pack-file";
import { planImport } from "@/lib/importing/plan";
import type { Choices, ReadingChoices } from "@/lib/importing/source/source";
import type { Survey } from "@/lib/importing/survey";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { TextField } from "../ui/field";
import { Select } from "../ui/select";
import { JobProgress } from "./job-progress";
import { LeftOutRows } from "./left-out-rows";
import { MappingTable } from "./mapping-table";
import { PlanNotices } from "./plan-notices";
import { ReadingOptions } from "./reading-options";
import { useJob } from "./use-job";

interface FileImportProps {
  readonly file: File;
  readonly notebook: Notebook;
  readonly onImport: (data: ImportedData) => void;
  readonly onClose: () => void;
}

/** A file's preview, its choices, and its import. The notebook changes only at the very end. */
export function FileImport({ file, notebook, onImport, onClose }: FileImportProps): ReactElement {
  const [index, setIndex] = useState(() => indexNameFor(file.name));
  const [reading, setReading] = useState<ReadingChoices>({});
  const [mapping, setMapping] = useState<Choices>({});
  const { state: surveying, start: startSurvey } = useJob<Survey>();
  const { state: packing, start: startPacking, cancel } = useJob<Packed>();
  const [survey, setSurvey] = useState<Survey>();
  useEffect(() => {
    void startSurvey((watch) => surveyInWorker(file, reading, watch)).then(
      (found) => found && setSurvey(found),
    );
  }, [file, reading, startSurvey]);

  const choices = { ...reading, ...mapping };
  const plan = survey && surveying.step !== "failed" ? planImport(survey, choices) : undefined;
  const others = notebook.data?.filter((data) => data.index !== index) ?? [];
  const dataset = DATASETS.find(
    ({ name, indices }) => notebook.datasets.includes(name) && indices.includes(index),
  );
  const nameProblem =
    indexNameProblem(index) ??
    (dataset && `The ${dataset.name} dataset has an index of this name.`);
  const isPacking = packing.step === "running";
  const isReady = surveying.step === "done" && plan?.unanswered.length === 0 && !nameProblem;

  function changeReading(change: ReadingChoices): void {
    setReading({ ...reading, ...change });
    // The fields may have other names now.
    setMapping({ dates: mapping.dates, decimal: mapping.decimal });
  }

  async function start(): Promise<void> {
    if (!survey) return;
    const order = {
      survey,
      choices,
      index,
      dialect: notebook.dialect,
      taken: packedLength(others),
    };
    const packed = await startPacking((watch) => packInWorker(file, order, watch));
    if (packed?.leftOut === 0) onImport(packed.data);
  }

  if (packing.step === "done" && packing.result.leftOut > 0) {
    return (
      <LeftOutRows
        packed={packing.result}
        onBack={cancel}
        onAccept={() => onImport(packing.result.data)}
      />
    );
  }
  const [failure] = [surveying, packing].flatMap((state) =>
    state.step === "failed" ? state.reason : [],
  );
  return (
    <div className="flex flex-col gap-4">
      <p role="status" className="wrap-anywhere text-muted">
        <span className="font-medium text-ink">{file.name}</span>
        {plan &&
          survey &&
          ` · ${survey.layout.format} · ${counted(survey.rows, "row")} · ${counted(plan.fields.size, "field")}`}
      </p>
      <fieldset disabled={isPacking} className="flex min-w-0 flex-col gap-4">
        {plan && survey && (
          <>
            <div className="grid gap-3 sm:grid-cols-2">
              <TextField
                mono
                label="Index"
                value={index}
                error={nameProblem}
                help={
                  others.length < (notebook.data?.length ?? 0) &&
                  "This takes the place of the data of that name. Undo brings it back."
                }
                onChange={(event) => setIndex(event.target.value)}
              />
              <Select
                label="Document ids"
                value={mapping.id ?? ""}
                onChange={({ target }) => setMapping({ ...mapping, id: target.value || undefined })}
              >
                <option value="">From _id, or made up</option>
                {[...plan.fields.keys()].map((name) => (
                  <option key={name} value={name}>
                    From {name}
                  </option>
                ))}
              </Select>
            </div>
            <PlanNotices
              {...{ plan, choices }}
              onAnswer={(choice, value) =>
                choice === "header" || choice === "totals"
                  ? changeReading({ [choice]: value })
                  : setMapping({ ...mapping, [choice]: value })
              }
            />
            <MappingTable
              {...{ survey, plan }}
              onType={(name, type) =>
                setMapping({ ...mapping, types: new Map(mapping.types).set(name, type) })
              }
            />
          </>
        )}
        {(survey || failure) && (
          <ReadingOptions
            layout={survey?.layout}
            choices={choices}
            onReading={changeReading}
            onValues={(change) => setMapping({ ...mapping, ...change })}
          />
        )}
      </fieldset>
      <div className="sticky bottom-0 -mx-5 -mb-5 flex flex-wrap items-center justify-end gap-x-2 gap-y-3 border-t bg-surface px-5 py-3">
        {failure && (
          <Callout role="alert" tone="bad" className="w-full">
            {failure}
          </Callout>
        )}
        {surveying.step === "running" && (
          <JobProgress label="Reading" listeners={surveying.listeners} />
        )}
        {packing.step === "running" && (
          <JobProgress label="Importing" listeners={packing.listeners} />
        )}
        <p role="status" className="flex-1 text-xs text-muted empty:hidden">
          {plan?.unanswered.length
            ? "Answer the question above first."
            : packing.step === "cancelled" && "Nothing was imported."}
        </p>
        {!isPacking && <Button onClick={onClose}>Cancel</Button>}
        <Button
          variant={isPacking ? "secondary" : "primary"}
          disabled={!isReady}
          onClick={isPacking ? cancel : start}
        >
          {isPacking ? "Cancel" : "Import"}
        </Button>
      </div>
    </div>
  );
}
