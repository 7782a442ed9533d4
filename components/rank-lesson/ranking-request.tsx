import { type ReactElement, useMemo, useState } from "react";
import type { Block } from "@/lib/notebook/file/notebook";
import { type MetricName, rankingRequest } from "@/lib/course/rank-lesson/measure";
import type { Ranking } from "@/lib/course/rank-lesson/ranking";
import { planCells } from "@/lib/notebook/run";
import { Cell } from "../cell/cell";
import { NotebookProvider } from "../notebook/notebook-provider";
import { useNotebook } from "../notebook/use-notebook";
import { Disclosure } from "../ui/disclosure";
import { Select } from "../ui/select";
import { METRIC_LOOKS } from "./metric-card";

interface RankingRequestProps {
  /** The number of the lesson's cells above. */
  readonly index: number;
  readonly metrics: readonly MetricName[];
  readonly ranking: Ranking;
  readonly startsOpen: boolean;
}

/** The request behind a figure, as a cell that follows the reader's moves. */
export function RankingRequest(props: RankingRequestProps): ReactElement {
  const { index, metrics, ranking, startsOpen } = props;
  const [isOpen, setOpen] = useState(startsOpen);
  const [metric, setMetric] = useState(metrics.includes("ndcg") ? "ndcg" : metrics[0]);
  const { method, path, body } = rankingRequest(metric, ranking);
  return (
    <Disclosure
      label="The request behind these numbers"
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      className="border-t px-2 py-1 @lg:px-4"
    >
      <div className="mb-3 flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <p className="text-xs text-faint">
          Falling boosts turn your order into a query. Each move above writes this cell afresh.
        </p>
        {metrics.length > 1 && (
          <Select
            compact
            hideLabel
            label="The request's metric"
            value={metric}
            onChange={({ target }) => setMetric(target.value as MetricName)}
          >
            {metrics.map((name) => (
              <option key={name} value={name}>
                {METRIC_LOOKS[name].name}
              </option>
            ))}
          </Select>
        )}
      </div>
      {isOpen && <LoneCell index={index} source={`${method} ${path}\n${body}`} />}
    </Disclosure>
  );
}

/** A cell that is no part of the lesson, but sees what the lesson's cells above it have written. */
function LoneCell({ index, source }: { index: number; source: string }): ReactElement {
  const { notebook: lesson } = useNotebook();
  const notebook = useMemo(() => {
    const writers = planCells(lesson).filter(({ writes }, at) => at < index && writes.length > 0);
    const sources = [...writers.map((cell) => cell.source), source];
    return { ...lesson, blocks: sources.map((text): Block => ({ kind: "cell", source: text })) };
  }, [lesson, index, source]);
  const last = notebook.blocks.length - 1;
  return (
    <NotebookProvider key={last} notebook={notebook} original={notebook} autoRun>
      <Cell index={last} className="mb-3 shadow-none! [--cell-height:22rem]" />
    </NotebookProvider>
  );
}
