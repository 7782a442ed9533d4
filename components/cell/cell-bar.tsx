import { Play, RotateCcw, Square, Undo2 } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";
import { cellsOf } from "@/lib/notebook/run";
import { useNotebookState } from "../notebook/notebook-provider";
import { useEntry } from "../notebook/observable-map";
import type { CellHandle } from "../notebook/use-cell";
import { Button } from "../ui/button";
import { useBrowserValue } from "../ui/use-browser-value";
import { useIsSlow } from "../ui/use-is-slow";
import { useCellExtensions } from "./extensions";

interface CellBarProps {
  readonly cell: CellHandle;
  /** What Reset returns to if the notebook has no original. */
  readonly firstSource: string;
  readonly children: ReactNode;
}

export function CellBar({ cell, firstSource, children }: CellBarProps): ReactElement {
  const { original, runs } = useNotebookState();
  const { barActions } = useCellExtensions();
  const isSlow = useIsSlow(cell.state === "running");
  const modifier = useBrowserValue(
    () => (/Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl"),
    undefined,
  );
  const originalSource = (original && cellsOf(original)[cell.index]?.source) ?? firstSource;
  const runButton = useRef<HTMLButtonElement>(null);
  const replaced = useEntry(runs.replacements, cell.id);
  const lost = replaced?.after === cell.source ? replaced.before : cell.source;

  function restore(): void {
    // As if typed, so that a write which was never finished is not run.
    runs.edit(cell.index, lost, true);
    runButton.current?.focus();
  }

  function stop(): void {
    cell.stop();
    runButton.current?.focus();
  }

  return (
    <div className="flex flex-wrap items-center gap-1 border-b p-1.5">
      <Button
        ref={runButton}
        variant="primary"
        size="sm"
        // Until the page has hydrated a click would be lost; the button keeps its look meanwhile.
        disabled={!modifier}
        className="opacity-100!"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => void cell.start()}
      >
        <Play aria-hidden className="size-3! fill-current" />
        Run
      </Button>
      <Button
        variant="ghost"
        size="sm"
        // Not `disabled`, which would drop the keyboard's focus as soon as it had been pressed.
        aria-disabled={cell.source === originalSource}
        className="aria-disabled:pointer-events-none aria-disabled:opacity-50"
        onClick={() => cell.setSource(originalSource)}
      >
        <RotateCcw aria-hidden />
        Reset
      </Button>
      {lost !== cell.source && lost !== originalSource && (
        <Button variant="ghost" size="sm" onClick={restore}>
          <Undo2 aria-hidden />
          Restore my text
        </Button>
      )}
      {isSlow && (
        <Button variant="danger" size="sm" onClick={stop}>
          <Square aria-hidden className="size-3! fill-current" />
          Stop
        </Button>
      )}
      {modifier && (
        <span
          aria-hidden
          className="hidden pl-1 text-xs text-faint @2xl/cell:in-[[data-cell]:focus-within]:inline"
        >
          {modifier}+Enter runs · {modifier}+/ lists keys
        </span>
      )}
      <div className="ml-auto flex flex-wrap items-center justify-end gap-0.5">
        {barActions.map((Action, position) => (
          <Action key={position} />
        ))}
        {children}
      </div>
    </div>
  );
}
