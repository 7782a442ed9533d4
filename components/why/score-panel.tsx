import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactElement, useMemo, useState } from "react";
import { type Hit, hitContext, hitKey, readHit } from "@/lib/answers/hits";
import { plainText } from "@/lib/answers/marked-text";
import { listAt } from "@/lib/answers/members";
import { answerJson } from "@/lib/answers/read";
import { clip } from "@/lib/text/wording";
import { explainHit } from "@/lib/insight/explain-hit";
import { type Explanation, figure, isAbout } from "@/lib/insight/explanation";
import type { Exchange } from "@/lib/notebook/run";
import type { HitPanelProps } from "../results/hit-panels";
import { ScoreBreakdown } from "../score/score-breakdown";
import { ScoreComparison } from "../score/score-comparison";
import { Reason } from "../ui/reason";
import { Select } from "../ui/select";
import { useFollowUp } from "./use-follow-up";
import { useReveal } from "./use-reveal";

/** How many hits above and below it a hit can be compared with. */
const NEIGHBOURS = 50;

export default function ScorePanel({ hit, exchange }: HitPanelProps): ReactElement {
  const [rivalKey, setRivalKey] = useState("");
  const rivals = useMemo(() => neighboursOf(hit, exchange), [hit, exchange]);
  const rival = rivals.find(({ json }) => hitKey(json) === rivalKey);
  const { data: own, error, isPlaceholderData: isOld } = useExplanation(exchange, hit);
  const other = useExplanation(exchange, rival ?? hit);
  const failure = error ?? other.error;
  const isComparing = rival && other.data && !other.isPlaceholderData;
  const panel = useReveal<HTMLDivElement>(own !== undefined);
  return (
    <div
      ref={panel}
      data-why-score
      className="mt-1 mb-1 -ml-5.5 space-y-3 rounded-lg border bg-page p-3 text-[0.8125rem]/5"
    >
      {own && rivals.length > 0 && (
        <div className="flex items-center gap-3">
          <p className="shrink-0 font-serif text-2xl/7 font-semibold tabular-nums">
            <span className="sr-only">Score </span>
            {figure(own.value)}
          </p>
          <Select
            compact
            hideLabel
            label="Compare with"
            className="ml-auto w-44"
            value={rival ? rivalKey : ""}
            onChange={(event) => setRivalKey(event.target.value)}
          >
            <option value="">{rival ? "This hit alone" : "Compare with…"}</option>
            {rivals.map((each) => (
              <option key={hitKey(each.json)} value={hitKey(each.json)}>
                {nameOf(each)} · {figure(each.score ?? 0)}
              </option>
            ))}
          </Select>
        </div>
      )}
      {failure && (
        <p role="alert" className="text-bad">
          <Reason text={failure.message} />
        </p>
      )}
      {!own && !failure && (
        <p role="status" className="text-faint">
          Asking for the explanation…
        </p>
      )}
      {own && !isOld && !isAbout(own.value, hit.score ?? 0) && (
        <p className="text-xs text-warn">
          Asked again, the server explains a score of {figure(own.value)}. Random scores, the time,
          changed documents and a pipeline that reranks can each cause that.
        </p>
      )}
      {own && isComparing ? (
        <ScoreComparison
          sides={[
            { name: nameOf(hit, rival), explanation: own },
            { name: nameOf(rival, hit), explanation: other.data! },
          ]}
        />
      ) : (
        own && <ScoreBreakdown explanation={own} />
      )}
    </div>
  );
}

function useExplanation(exchange: Exchange, { json }: Hit): UseQueryResult<Explanation> {
  return useFollowUp(exchange, ["score", hitKey(json)], (target, signal) =>
    explainHit(target, exchange.request, json, signal),
  );
}

function neighboursOf(hit: Hit, { answer }: Exchange): Hit[] {
  const hits = listAt(answerJson(answer), "hits", "hits");
  const own = hits.indexOf(hit.json);
  const context = hitContext(undefined);
  return hits
    .slice(Math.max(0, own - NEIGHBOURS), own + NEIGHBOURS)
    .filter((json) => json !== hit.json)
    .map((json) => readHit(json, context));
}

/** Its title, with its id if that alone would not tell it from `other`. */
function nameOf(hit: Hit, other?: Hit): string {
  const title = hit.title && clip(plainText(hit.title.parts), 40);
  const id = `_id ${clip(hit.id, 24)}`;
  if (!title) return other?.id === hit.id ? `${hit.index} ${id}` : id;
  return other && nameOf(other) === title ? `${title} (${id})` : title;
}
