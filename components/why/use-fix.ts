import type { Fix } from "@/engine/insight/misses/evidence/report";
import { applyFix } from "@/lib/insight/why-not";
import type { Exchange } from "@/lib/notebook/run";
import { useCell } from "../notebook/use-cell";

/** Applies a fix to the cell's text; `undefined` once the request has been edited. */
export function useFix(exchange: Exchange, onFixed: () => void): ((fix: Fix) => void) | undefined {
  const cell = useCell();
  const request = cell.requests[cell.run?.exchanges.indexOf(exchange) ?? -1];
  if (request?.path !== exchange.request.path || request.body !== exchange.request.body)
    return undefined;
  return (fix) => {
    cell.setSource(applyFix(cell.source, request, fix, cell.notebook.variables));
    // On a server, running the cell would send its writes again.
    if (!cell.remote || cell.writes.length === 0) void cell.start();
    onFixed();
  };
}
