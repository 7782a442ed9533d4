import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useRef } from "react";
import type { IndexPlan } from "@/engine/insight/plan";
import type { Span } from "@/engine/json";
import { counted } from "@/lib/text/wording";
import { sourceSpan } from "@/lib/console";
import { fetchPlan } from "@/lib/insight/inspect/plan";
import { isSameText } from "@/lib/notebook/run";
import { type ExchangeProps, identityOf, useCell } from "../notebook/use-cell";
import { useTargetAt } from "../notebook/use-notebook";
import { Notice } from "../ui/notice";
import { ShowMore, useShown } from "../ui/show-more";
import { ClauseRows, type ShowSpan } from "./clause-rows";
import { Pending } from "./pending";

export default function PlanView({ exchange }: ExchangeProps): ReactElement {
  const cell = useCell();
  const target = useTargetAt(exchange.before);
  const host = useRef<HTMLDivElement>(null);
  const { data, error, isPlaceholderData } = useQuery({
    // The same search, run again, may have changed the cache.
    queryKey: ["plan", identityOf(exchange)],
    queryFn: () => fetchPlan(target, exchange),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
  const shown = useShown(data?.indices.length ?? 0, 3);
  if (!data) return <Pending error={error} />;
  if (data.indices.length === 0) return <Notice tone="neutral" title="No index was searched" />;

  const { run, requests } = cell;
  const isLinked = data.isAsWritten && !isPlaceholderData && run && isSameText(run, cell);
  const request = isLinked ? requests[run.exchanges.indexOf(exchange)] : undefined;
  async function select(span: Span): Promise<void> {
    const { selectInCell } = await import("../editor/select-in-cell");
    if (request && host.current) selectInCell(host.current, sourceSpan(request, span));
  }
  return (
    <div ref={host} className="divide-y">
      {data.indices.slice(0, shown.count).map((plan) => (
        <OneIndex key={plan.index} plan={plan} onShow={request && ((span) => void select(span))} />
      ))}
      <ShowMore shown={shown} noun="indices" />
    </div>
  );
}

function OneIndex({ plan, onShow }: { plan: IndexPlan; onShow?: ShowSpan }): ReactElement {
  const { index, documents, ids, clauses, is_cut_short } = plan;
  return (
    <div className="space-y-3 px-4 py-3">
      <p className="text-xs text-faint">
        <span className="mr-2 font-mono font-semibold wrap-anywhere text-ink">{index}</span>
        {counted(documents, "document")}
        {ids?.length ? ", a box each." : "."} Each clause is run by itself.
      </p>
      <ClauseRows {...{ clauses, documents, ids, onShow }} />
      {is_cut_short && <p className="text-xs text-faint">The later clauses are left out.</p>}
    </div>
  );
}
