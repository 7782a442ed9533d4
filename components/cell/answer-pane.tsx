import { clsx } from "clsx";
import {
  type CSSProperties,
  Fragment,
  memo,
  type ReactElement,
  type ReactNode,
  Suspense,
  useDeferredValue,
  useState,
} from "react";
import { statusName } from "@/lib/notebook/run/summary";
import { applyEdits } from "@/lib/console";
import { type CellRun, type Exchange, isRefusal } from "@/lib/notebook/run";
import { useNotebookState } from "../notebook/notebook-provider";
import type { CellHandle } from "../notebook/use-cell";
import { AnswerView } from "../results/answer-view";
import { JsonView } from "../results/json-view";
import { RefreshNote } from "../results/refresh-note";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { ShowMore, useShown } from "../ui/show-more";
import { Tab, TabList, TabPanel, Tabs } from "../ui/tabs";
import { useIsSlow } from "../ui/use-is-slow";
import { useCellExtensions } from "./extensions";

/** A longer answer is drawn in the background; any other as soon as the cell is `done`. */
const LONG_ANSWER = 200_000;

/** A shadow at the foot, which a cover that scrolls with the content hides once the end is seen. */
const MORE_BELOW: CSSProperties = {
  background: [
    "linear-gradient(var(--color-surface) 0 0) bottom / 100% 1rem no-repeat local",
    "linear-gradient(transparent, var(--color-line)) bottom / 100% 0.75rem no-repeat scroll",
  ].join(),
};

function placeholderOf({ state, source }: CellHandle, run: CellRun | undefined): string {
  if (state === "running") return "The answer is on its way.";
  return source.trim() && !run
    ? "Run the cell to see its answer."
    : "Write a request, such as GET /_search.";
}

export function AnswerPane({ cell }: { cell: CellHandle }): ReactElement {
  const { previous, failure, state } = cell;
  const deferred = useDeferredValue(cell.run);
  const isLong = cell.run?.exchanges.some(({ answer }) => answer.body.length > LONG_ANSWER);
  const run = isLong ? deferred : cell.run;
  const isOutdated = useIsSlow(state === "stale" || state === "running");
  return (
    <div className="flex max-h-(--cell-height,30rem) min-w-0 flex-col border-t @3xl/cell:border-t-0 @3xl/cell:border-l">
      {failure ? (
        <Notice tone="bad" title="No answer came">
          <p>{failure}</p>
          <p className="text-muted">Your text is untouched. Run the cell to try again.</p>
        </Notice>
      ) : run?.exchanges.length ? (
        <AnswerTabs run={run} previous={previous} isOutdated={isOutdated} />
      ) : run?.cell.problems.length ? (
        <Problem cell={cell} run={run} />
      ) : (
        <p className="m-auto px-4 py-6 text-center text-faint">{placeholderOf(cell, run)}</p>
      )}
    </div>
  );
}

function Problem({ cell, run }: { cell: CellHandle; run: CellRun }): ReactElement {
  const [{ message, hint, fix }] = run.cell.problems;
  return (
    <Notice tone="bad" title={message}>
      <p>{hint}</p>
      {fix && run.cell.source === cell.source && (
        <Button size="sm" onClick={() => cell.setSource(applyEdits(cell.source, fix.edits))}>
          {fix.label}
        </Button>
      )}
    </Notice>
  );
}

interface AnswerTabsProps {
  readonly run: CellRun;
  readonly previous?: CellRun;
  readonly isOutdated: boolean;
}

const AnswerTabs = memo(function AnswerTabs({ run, previous, isOutdated }: AnswerTabsProps) {
  const { answerTabs, answerNotes, hitPanels } = useCellExtensions();
  const [chosen, setChosen] = useState("Answer");
  const isCluster = useNotebookState().remote?.isCluster;
  const extra = answerTabs.filter(
    ({ fits, needsScorebook }) => run.exchanges.some(fits) && !(needsScorebook && isCluster),
  );
  const labels = ["Answer", "JSON", ...extra.map(({ label }) => label)];
  const earlier = previous?.exchanges.length === run.exchanges.length ? previous.exchanges : [];

  const panel = (label: string, view: View, fits?: (exchange: Exchange) => boolean): ReactNode => (
    <TabPanel
      key={label}
      value={label}
      className={clsx("relative min-h-0 flex-1 overflow-auto", isOutdated && "grayscale")}
      style={MORE_BELOW}
    >
      <Exchanges run={run} view={view} fits={fits} />
    </TabPanel>
  );
  return (
    <Tabs
      value={labels.includes(chosen) ? chosen : "Answer"}
      onValueChange={setChosen}
      className="flex min-h-0 flex-1 flex-col"
    >
      <div className="flex shrink-0 items-center justify-between gap-2 border-b px-4">
        <TabList aria-label="Views of the answer" className="-mb-px">
          {labels.map((label) => (
            <Tab key={label} value={label}>
              {label}
            </Tab>
          ))}
        </TabList>
        {isOutdated && <Badge tone="warn">out of date</Badge>}
      </div>
      {panel("Answer", (exchange, position) => (
        <>
          <AnswerView exchange={exchange} previous={earlier[position]} hitPanels={hitPanels} />
          {answerNotes.map((Note, key) => (
            <Note key={key} exchange={exchange} />
          ))}
        </>
      ))}
      {panel("JSON", ({ answer }) => (
        <JsonView answer={answer} />
      ))}
      {extra.map(({ label, fits, showsLastOnly, View }) =>
        panel(
          label,
          (exchange) => (
            <Suspense fallback={<p className="p-4 text-faint">Loading…</p>}>
              <View exchange={exchange} />
            </Suspense>
          ),
          showsLastOnly ? (exchange) => exchange === run.exchanges.findLast(fits) : fits,
        ),
      )}
    </Tabs>
  );
});

type View = (exchange: Exchange, position: number) => ReactNode;

/** Each exchange's view; if there are several, each under its request line. */
function Exchanges(props: {
  run: CellRun;
  view: View;
  fits?: (exchange: Exchange) => boolean;
}): ReactElement {
  const { run, view, fits } = props;
  const fitting = [...run.exchanges.entries()].filter(([, exchange]) => fits?.(exchange) ?? true);
  const shown = useShown(fitting.length, 20);
  return (
    <>
      {fitting.slice(0, shown.count).map(([position, exchange]) => (
        <Fragment key={position}>
          {run.exchanges.length > 1 && <RequestLine exchange={exchange} />}
          {view(exchange, position)}
          <RefreshNote refresh={exchange.refresh} className="px-4 pb-3" />
        </Fragment>
      ))}
      <ShowMore shown={shown} noun="answers" />
    </>
  );
}

function RequestLine({ exchange: { request, answer } }: { exchange: Exchange }): ReactElement {
  return (
    <p className="flex items-center gap-2 border-y bg-page px-4 py-1 font-mono text-xs first:border-t-0">
      <span className="font-semibold text-syntax-keyword">{request.method}</span>
      <span className="min-w-0 flex-1 truncate text-muted">{request.path}</span>
      <span className={clsx("shrink-0 font-sans", isRefusal(answer) ? "text-bad" : "text-faint")}>
        {statusName(answer.status)}
      </span>
    </p>
  );
}
