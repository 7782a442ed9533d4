import { type ReactElement, useMemo } from "react";
import { type Trial, trialNotebook } from "@/lib/reference/trial";
import { Cell } from "../cell/cell";
import { NotebookProvider, useNotebookState } from "../notebook/notebook-provider";
import { HelpText } from "../ui/help-text";

export default function TrialCells({ trial }: { trial: Trial }): ReactElement {
  const { dialect } = useNotebookState().notebook;
  const notebook = useMemo(() => trialNotebook(trial), [trial]);
  return (
    <NotebookProvider notebook={notebook} dialect={dialect} autoRun>
      <p>
        <HelpText help={trial.note} />
      </p>
      {trial.sources.map(
        (_, index) =>
          index >= trial.firstShown && <Cell key={index} index={index} className="mt-3" />,
      )}
    </NotebookProvider>
  );
}
