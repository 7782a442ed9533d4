import { ChevronRight } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { type EvaluatedRequest, formatScore, readEvaluation } from "@/lib/answers/evaluation";
import type { MaybeJson } from "@/lib/answers/members";
import { counted, formatNumber } from "@/lib/text/wording";
import { Badge } from "../ui/badge";
import { ShowMore, useShown } from "../ui/show-more";
import { RatingMark } from "./rating-mark";
import { RefusalView } from "./refusal-view";
import { ScoreChange } from "./score-change";

/** With more requests than this, each starts closed. */
const FEW_REQUESTS = 2;
const RATINGS_AT_A_GLANCE = 10;

export interface EvaluationViewProps {
  readonly json: MaybeJson;
  /** Scores are compared with this answer's, if it has the same metric. */
  readonly earlier?: MaybeJson;
}

/** An answer of `_rank_eval`: the mean, and then each request's score and rated hits. */
export default function EvaluationView({ json, earlier }: EvaluationViewProps): ReactElement {
  const { score, metric, requests, failures } = useMemo(() => readEvaluation(json), [json]);
  const last = useMemo(() => readEvaluation(earlier), [earlier]);
  const before = last.metric === metric ? last : undefined;
  const scoresBefore = new Map(before?.requests.map((request) => [request.id, request.score]));
  const scale = requests.reduce((most, request) => Math.max(most, request.score ?? 0), 1);
  const unrated = requests.reduce((sum, request) => sum + request.unrated, 0);
  const shown = useShown(requests.length, 20);
  const shownFailures = useShown(failures.length, 5);
  return (
    <div>
      <p className="flex flex-wrap items-center gap-x-2 gap-y-1 px-4 py-3 text-muted">
        <span data-score className="font-serif text-3xl font-semibold text-ink tabular-nums">
          {formatScore(score)}
        </span>
        <ScoreChange from={before?.score} to={score} />
        <span className="mr-auto">
          {requests.length > 1
            ? `mean ${metric ?? "score"} of ${counted(requests.length, "request")}`
            : (metric ?? "score")}
        </span>
        {unrated > 0 && <Badge tone="warn">{counted(unrated, "unrated hit")}</Badge>}
        {failures.length > 0 && <Badge tone="bad">{formatNumber(failures.length)} failed</Badge>}
      </p>
      {failures.slice(0, shownFailures.count).map(({ id, refusal }) => (
        <div key={id} className="border-t">
          <p className="px-4 pt-2.5 text-xs wrap-anywhere text-muted">
            <span className="font-mono font-medium text-ink">{id}</span> failed, and is left out of
            the mean
          </p>
          <RefusalView refusal={refusal} />
        </div>
      ))}
      <ShowMore shown={shownFailures} noun="failures" />
      {requests.slice(0, shown.count).map((request) => (
        <RequestRow
          key={request.id}
          request={request}
          before={scoresBefore.get(request.id)}
          scale={scale}
          startsOpen={requests.length <= FEW_REQUESTS}
        />
      ))}
      <ShowMore shown={shown} noun="requests" />
    </div>
  );
}

interface RequestRowProps {
  readonly request: EvaluatedRequest;
  readonly before?: number;
  /** The score that fills a bar. */
  readonly scale: number;
  readonly startsOpen: boolean;
}

function RequestRow({ request, before, scale, startsOpen }: RequestRowProps): ReactElement {
  const { id, score, hits } = request;
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      data-request={id}
      className="group border-t"
    >
      <summary className="grid list-none grid-cols-[auto_1fr_auto] items-center gap-x-2 gap-y-1 py-1.5 pr-4 pl-2.5 -outline-offset-2 hover:bg-hover/50 [&::-webkit-details-marker]:hidden">
        <ChevronRight aria-hidden className="size-3.5 text-faint group-open:rotate-90" />
        <span className="flex min-w-0 flex-wrap items-center gap-0.5">
          <span className="mr-auto truncate pr-2 font-mono text-xs font-medium">{id}</span>
          <span className="mr-1.5 flex">
            <ScoreChange from={before} to={score} />
          </span>
          <span className="flex flex-wrap gap-0.5">
            {hits.slice(0, RATINGS_AT_A_GLANCE).map(({ rating }, position) => (
              <RatingMark key={position} rating={rating} />
            ))}
            {hits.length > RATINGS_AT_A_GLANCE && <span className="text-faint">…</span>}
          </span>
        </span>
        <span className="min-w-11 text-right font-mono text-xs">{formatScore(score)}</span>
        <span className="col-span-2 col-start-2 h-1 rounded-full bg-hover">
          <span
            className="block h-full rounded-full bg-chart-1 transition-[width]"
            style={{ width: `${(100 * Math.max(0, score ?? 0)) / scale}%` }}
          />
        </span>
      </summary>
      {isOpen && <RatedHits request={request} />}
    </details>
  );
}

function RatedHits({ request: { hits, details } }: { request: EvaluatedRequest }): ReactElement {
  const shown = useShown(hits.length, 20);
  return (
    <div className="pt-1 pr-4 pb-3 pl-2.5">
      {hits.length === 0 && <p className="pl-5.5 text-xs text-faint">No hits</p>}
      <ol className="space-y-1">
        {hits.slice(0, shown.count).map(({ index, id, summary, rating }, position) => (
          <li key={position} className="flex gap-2 text-[0.8125rem]/5">
            <span className="min-w-3.5 text-center text-xs/5 text-faint tabular-nums">
              {position + 1}
            </span>
            <RatingMark rating={rating} />
            <span className="min-w-0 flex-1 wrap-anywhere">{summary}</span>
            <span className="max-w-1/2 truncate font-mono text-xs/5 text-faint">
              {[index, id].filter(Boolean).join("/")}
            </span>
          </li>
        ))}
      </ol>
      <ShowMore shown={shown} noun="hits" />
      <dl className="mt-2 flex flex-wrap gap-x-4 pl-5.5 font-mono text-[0.6875rem]/5">
        {[...details].map(([name, value]) => (
          <div key={name} className="flex gap-1.5">
            <dt className="text-faint">{name}</dt>
            <dd>{Number.isInteger(value) ? value : formatScore(value)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
