"use client";

import { lazy, memo, type ReactElement, Suspense, useMemo } from "react";
import { hitContext, readHit } from "@/lib/answers/hits";
import { kindOfAnswer, outcomeOf, totalHitsText } from "@/lib/answers/kind";
import { at, listAt, type MaybeJson, numberAt, textAt } from "@/lib/answers/members";
import { answerJson, jsonOrNothing } from "@/lib/answers/read";
import { readError, readRefusal, warningsOf } from "@/lib/answers/refusal";
import { formatNumber } from "@/lib/text/wording";
import type { PlainRequest } from "@/lib/console";
import { isOldSyntaxWarning } from "@/lib/insight/old-syntax/reasons";
import { type Exchange, isRefusal } from "@/lib/notebook/run";
import { Notice } from "../ui/notice";
import { Reason } from "../ui/reason";
import { ShowMore, useShown } from "../ui/show-more";
import { BulkView } from "./bulk-view";
import { FallbackView } from "./fallback-view";
import { type HitPanel, HitPanelsContext } from "./hit-panels";
import { HitRow } from "./hit-row";
import { JsonView } from "./json-view";
import { LazyEvaluationView, LazySimulationView } from "./lazy-views";
import { MappingView } from "./mapping-view";
import { RefusalView } from "./refusal-view";
import { SearchView } from "./search-view";
import { TokensView } from "./tokens-view";

const ExplainView = lazy(() => import("../score/explain-view"));

/** A longer request only names its aggregations and tags, which is not worth blocking the page. */
const MAX_READ_BODY_LENGTH = 300_000;

/** A widget's own request and answer will do. */
export type Drawable = Pick<Exchange, "answer" | "matchedWords"> & {
  readonly request: PlainRequest;
};

interface AnswerViewProps {
  readonly exchange: Drawable | Exchange;
  /** Hits are compared with this one's. */
  readonly previous?: Drawable;
  /** Offered only if `exchange` is a cell's. */
  readonly hitPanels?: readonly HitPanel[];
}

/** Any answer, drawn in the way that fits it. */
export const AnswerView = memo(function AnswerView(props: AnswerViewProps) {
  const { exchange, previous, hitPanels } = props;
  const panels = useMemo(
    () => (hitPanels && "before" in exchange ? { exchange, panels: hitPanels } : undefined),
    [exchange, hitPanels],
  );
  // The cell tells of old syntax itself, beside the rewrite.
  const warnings = warningsOf(exchange.answer).filter((warning) => !isOldSyntaxWarning(warning));
  return (
    <HitPanelsContext value={panels}>
      {warnings.map((warning) => (
        <p key={warning} className="border-b bg-warn-soft px-4 py-2 text-xs wrap-anywhere">
          <span className="font-semibold text-warn">Warning </span>
          <Reason text={warning} />
        </p>
      ))}
      <Drawing exchange={exchange} previous={previous} />
    </HitPanelsContext>
  );
});

function Drawing({ exchange, previous }: AnswerViewProps): ReactElement {
  const { request, answer, matchedWords } = exchange;
  const json = answerJson(answer);
  const isSimulated = /_ingest\/pipeline\/.*_simulate/.test(request.path) && at(json, "docs");
  const kind = isSimulated ? "simulation" : kindOfAnswer(json);
  if (isRefusal(answer) && kind !== "fallback")
    return <RefusalView refusal={readRefusal(answer)} />;
  const { body = "" } = request;
  const readable = body.length <= MAX_READ_BODY_LENGTH ? body : "";
  switch (kind) {
    case "search": {
      const earlier = previous && answerJson(previous.answer);
      const search = jsonOrNothing(readable);
      return <SearchView {...{ json, search, earlier, matchedWords }} />;
    }
    case "searches":
      return <Searches json={json} body={readable} />;
    case "evaluation":
      return <LazyEvaluationView json={json} earlier={previous && answerJson(previous.answer)} />;
    case "simulation":
      return <LazySimulationView json={json} asked={jsonOrNothing(readable)} />;
    case "fallback":
      return <FallbackView json={json} body={readable} />;
    case "tokens":
      return <TokensView json={json} path={request.path} asked={jsonOrNothing(readable)} />;
    case "bulk":
      return <BulkView json={json} />;
    case "document":
      return <Documents documents={[json]} />;
    case "documents":
      return <Documents documents={listAt(json, "docs")} />;
    case "count":
      return <Count count={numberAt(json, "count") ?? 0} />;
    case "explanation":
      return (
        <Suspense fallback={<p className="p-4 text-faint">Loading…</p>}>
          <ExplainView json={json} />
        </Suspense>
      );
    case "mapping":
      return <MappingView json={json} />;
    case "outcome": {
      const outcome = outcomeOf(json);
      return <Notice tone={outcome?.isGood ? "good" : "neutral"} title={outcome?.text} />;
    }
    default:
      return <JsonView answer={answer} />;
  }
}

function Searches({ json, body }: { json: MaybeJson; body: string }): ReactElement {
  const responses = listAt(json, "responses");
  const lines = body.split("\n");
  const shown = useShown(responses.length, 5);
  return (
    // A hit's panels would be given the whole request, and not the search that found it.
    <HitPanelsContext value={undefined}>
      {responses.slice(0, shown.count).map((response, position) => (
        <div key={position} className="not-first:border-t">
          <p className="px-4 pt-3 eyebrow">
            {[`Search ${position + 1}`, totalHitsText(response)].filter(Boolean).join(" · ")}
          </p>
          {at(response, "error") ? (
            <RefusalView refusal={readError(at(response, "error"), numberAt(response, "status"))} />
          ) : (
            <SearchView json={response} search={jsonOrNothing(lines[2 * position + 1] ?? "")} />
          )}
        </div>
      ))}
      <ShowMore shown={shown} noun="searches" />
    </HitPanelsContext>
  );
}

function Documents({ documents }: { documents: readonly MaybeJson[] }): ReactElement {
  const shown = useShown(documents.length, 20);
  return (
    <HitPanelsContext value={undefined}>
      <ul className="divide-y">
        {documents.slice(0, shown.count).map((json = null, position) => (
          <li key={position}>
            {at(json, "found") ? (
              <HitRow hit={readHit(json, hitContext(undefined))} showsIndex isWhole />
            ) : at(json, "error") ? (
              <RefusalView refusal={readError(at(json, "error"))} />
            ) : (
              <Notice
                tone="neutral"
                title={`There is no document ${textAt(json, "_id")} in ${textAt(json, "_index")}`}
              />
            )}
          </li>
        ))}
      </ul>
      <ShowMore shown={shown} noun="documents" />
    </HitPanelsContext>
  );
}

function Count({ count }: { count: number }): ReactElement {
  return (
    <p className="px-4 py-3 text-muted">
      <span className="mr-1 font-serif text-3xl font-semibold text-ink">{formatNumber(count)}</span>{" "}
      {count === 1 ? "document matches" : "documents match"}
    </p>
  );
}
