// All that a page loads of these views until one is opened.
import { lazy, type ReactElement, Suspense, useRef, useState } from "react";
import { at, listAt, numberAt } from "@/lib/answers/members";
import { answerJson, jsonOrNothing } from "@/lib/answers/read";
import { readSearchRequest } from "@/lib/insight/search-request";
import type { Exchange } from "@/lib/notebook/run";
import type { HitPanel } from "../results/hit-panels";
import { Button } from "../ui/button";

const WhyNotPanel = lazy(() => import("./why-not-panel"));

export const WHY_THIS_SCORE: HitPanel = {
  label: "Why this score?",
  fits: ({ hit, exchange }) =>
    hit.score !== undefined && readSearchRequest(exchange.request) !== undefined,
  View: lazy(() => import("./score-panel")),
};

/** Beneath a search's answer: prominent if it is empty, and quiet otherwise. */
export function WhyNotOffer({ exchange }: { exchange: Exchange }): ReactElement | null {
  const [isOpen, setIsOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const state = stateOf(exchange);
  if (!state) return null;
  const isEmpty = state === "empty";
  const close = (): void => {
    setIsOpen(false);
    button.current?.focus({ preventScroll: true });
  };
  return (
    <>
      <div className={isEmpty ? "pb-3 pl-10.5" : "border-t px-1.5 py-1"}>
        <Button
          ref={button}
          size="sm"
          variant={isEmpty ? "secondary" : "ghost"}
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          {isEmpty ? "Why not?" : "Missing a document? Why not?"}
        </Button>
      </div>
      {isOpen && (
        <Suspense fallback={<p className="px-4 pb-3 text-xs text-faint">Loading…</p>}>
          <WhyNotPanel exchange={exchange} onFixed={close} />
        </Suspense>
      )}
    </>
  );
}

/** `undefined` if there is nothing to ask: it is no search, or is only after aggregations or suggestions. */
function stateOf({ request, answer }: Exchange): "empty" | "listed" | undefined {
  if (!readSearchRequest(request)) return undefined;
  if (answer.status !== 200) return /not indexed/.test(answer.body) ? "empty" : undefined;
  const json = answerJson(answer);
  if (listAt(json, "hits", "hits").length > 0) return "listed";
  if (at(json, "suggest") && !at(jsonOrNothing(request.body ?? ""), "query")) return undefined;
  const total = numberAt(json, "hits", "total", "value") ?? numberAt(json, "hits", "total");
  return total !== 0 && /"size"\s*:\s*0|[?&]size=0/.test(request.path + request.body)
    ? undefined
    : "empty";
}
