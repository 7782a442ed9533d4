import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { applyEdits, type PlainRequest } from "@/lib/console";
import type { DiffLine } from "@/lib/insight/old-syntax/diff";
import { rewriteReasons } from "@/lib/insight/old-syntax/reasons";
import { modernRequest, rewriteEdit } from "@/lib/insight/old-syntax/rewrite";
import { type CellRun, isSameText } from "@/lib/notebook/run";
import { useNotebookState } from "../notebook/notebook-provider";
import { type CellHandle, identityOf } from "../notebook/use-cell";
import { Button } from "../ui/button";
import { ShowMore, useShown } from "../ui/show-more";
import { DiffView } from "./diff-view";

interface Rewritten {
  /** Which request of the cell. */
  readonly position: number;
  readonly modern: PlainRequest;
  readonly lines: readonly DiffLine[];
}

export default function Rewrite({ cell, run }: { cell: CellHandle; run: CellRun }): ReactElement {
  const { runs, prebuilt } = useNotebookState();
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["rewrite", identityOf(run)],
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    enabled: !prebuilt,
    async queryFn() {
      const { diffRequests } = await import("@/lib/insight/old-syntax/diff");
      const rewritten: Rewritten[] = [];
      for (const [position, { request, answer, before }] of run.exchanges.entries()) {
        if (rewriteReasons(answer).length === 0) continue;
        const modern = await modernRequest(runs.targetAt(before), request);
        if (modern.path === request.path && modern.body === request.body) continue;
        rewritten.push({ position, modern, lines: diffRequests(request, modern) });
      }
      return rewritten;
    },
  });
  const shown = useShown(data?.length ?? 0, 5);

  function apply(): void {
    const { source, requests } = cell;
    const edits = (data ?? []).map(({ position, modern }) =>
      rewriteEdit(source, requests[position], modern),
    );
    cell.setSource(applyEdits(source, edits));
  }

  if (data?.length === 0) {
    return (
      <p className="text-muted">It is inside a template or a wrapper, so change it by hand.</p>
    );
  }
  return (
    <>
      <div
        role="group"
        aria-label="The rewrite, as a diff"
        tabIndex={0}
        className="max-h-96 min-h-24 space-y-4 overflow-auto border-t bg-sunken py-2 -outline-offset-2 @3xl/cell:col-start-1 @3xl/cell:row-span-2 @3xl/cell:row-start-1 @3xl/cell:border-t-0 @3xl/cell:border-r"
      >
        {error && <p className="px-4 py-1 text-xs text-bad">{error.message}</p>}
        {data?.slice(0, shown.count).map(({ position, lines }) => (
          <DiffView key={position} lines={lines} />
        ))}
        <ShowMore shown={shown} noun="requests" />
      </div>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 self-end px-4 py-3 text-xs text-faint">
        <Button
          size="sm"
          disabled={!data || isPlaceholderData || !isSameText(run, cell)}
          onClick={(event) => {
            // The button is about to go, and the keyboard must not lose its place.
            const editor = event.currentTarget.closest("[data-cell]")?.querySelector(".cm-content");
            if (editor instanceof HTMLElement) editor.focus({ preventScroll: true });
            apply();
          }}
        >
          Apply the rewrite
        </Button>
        {cell.source.includes("${") && "Variables in what changes become their values."}
      </div>
    </>
  );
}
