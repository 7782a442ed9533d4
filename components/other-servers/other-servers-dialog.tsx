import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { runOnEveryServer } from "@/lib/dialects/other-servers";
import { useNotebookState } from "../notebook/notebook-provider";
import { useCell } from "../notebook/use-cell";
import { Callout } from "../ui/callout";
import { Dialog } from "../ui/dialog";
import { Progress } from "../ui/progress";
import { ServerFindings } from "./server-findings";
import { ServerSummary } from "./server-summary";

export function OtherServersDialog(props: { open: boolean; onClose: () => void }): ReactElement {
  return (
    <Dialog
      wide
      {...props}
      title="On other servers"
      description="This cell as each server answers it, after the notebook’s data and the writes above. It runs in your browser, and old syntax is not rewritten."
    >
      <Outcomes />
    </Dialog>
  );
}

/** Runs when it appears, and stops when it goes. */
function Outcomes(): ReactElement {
  const cell = useCell();
  const { cells, openSandbox } = useNotebookState();
  const canRun = cell.requests.length > 0;
  const { data, error } = useQuery({
    queryKey: ["other-servers", cell.id, cell.source, cell.before.dialect],
    queryFn: ({ signal }) => runOnEveryServer(cells[cell.index], openSandbox, signal),
    enabled: canRun,
    staleTime: Infinity,
    gcTime: 0,
  });
  if (!canRun) {
    return <Callout tone="warn">This cell has no request that can run. Mend it first.</Callout>;
  }
  return (
    <div aria-live="polite" className="flex flex-col gap-5">
      {error && <Callout tone="bad">{error.message}</Callout>}
      {!data && !error && <Progress label="Running on each server" />}
      {data && (
        <div className="grid gap-3 sm:grid-cols-3">
          {data.map((outcome, at) => (
            <ServerSummary key={outcome.dialect} outcome={outcome} isOwn={at === 0} />
          ))}
        </div>
      )}
      {data?.map((outcome) => (
        <ServerFindings key={outcome.dialect} outcome={outcome} own={data[0].dialect} />
      ))}
    </div>
  );
}
