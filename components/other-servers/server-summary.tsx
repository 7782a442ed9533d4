import type { ReactElement } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { listAt, textAt } from "@/lib/answers/members";
import { answerJson } from "@/lib/answers/read";
import { readRefusal } from "@/lib/answers/refusal";
import type { Verdict } from "@/lib/dialects/compare";
import type { ServerOutcome } from "@/lib/dialects/other-servers";
import { type CellRun, isRefusal } from "@/lib/notebook/run";
import { runSummary } from "@/lib/notebook/run/summary";
import { Badge, type Tone } from "../ui/badge";
import { Reason } from "../ui/reason";

const SHOWN_HITS = 5;

const VERDICTS: Readonly<Record<Verdict, readonly [Tone, string]>> = {
  same: ["good", "The same"],
  scaled: ["accent", "Scores scaled"],
  different: ["warn", "Differs"],
  unknown: ["neutral", "Cannot tell"],
};

/** One server's answer at a glance: its status, and its first hits or why it refused. */
export function ServerSummary(props: { outcome: ServerOutcome; isOwn: boolean }): ReactElement {
  const { dialect, run, failure, verdict } = props.outcome;
  const [tone, words] = props.isOwn
    ? ["neutral" as const, "This cell"]
    : VERDICTS[verdict ?? "unknown"];
  return (
    <div
      role="group"
      aria-label={DIALECT_TITLES[dialect]}
      className="min-w-0 space-y-2 rounded-lg border p-3 text-xs wrap-anywhere"
    >
      <p className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1 text-sm font-semibold">
        {DIALECT_TITLES[dialect]} <Badge tone={tone}>{words}</Badge>
      </p>
      {run ? <RunSummary run={run} /> : <p className="text-bad">{failure}</p>}
    </div>
  );
}

function RunSummary({ run }: { run: CellRun }): ReactElement {
  const refused = run.exchanges.find(({ answer }) => isRefusal(answer));
  const hits = listAt(answerJson(run.exchanges.at(-1)!.answer), "hits", "hits");
  return (
    <>
      <p className={refused ? "text-bad" : "text-muted"}>{runSummary(run)}</p>
      {refused && (
        <p>
          <Reason text={readRefusal(refused.answer).reason} />
        </p>
      )}
      <ol className="font-mono empty:hidden">
        {hits.slice(0, SHOWN_HITS).map((hit, rank) => (
          <li key={rank} className="flex gap-2 border-t py-1">
            <span className="text-faint">{rank + 1}.</span>{" "}
            <span className="min-w-0 flex-1 truncate">id {textAt(hit, "_id")}</span>{" "}
            <span className="shrink-0">{textAt(hit, "_score")}</span>
          </li>
        ))}
      </ol>
    </>
  );
}
