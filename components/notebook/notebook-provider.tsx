"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import {
  type Context,
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { DialectName } from "@/engine/dialects/names";
import { dialectOf, type Notebook } from "@/lib/notebook/file/notebook";
import { planCells, type PlannedCell, type RecordedAnswer, type Setup } from "@/lib/notebook/run";
import type { Prebuilt } from "@/lib/notebook/run/prebuilt";
import { openBrowserSandbox } from "@/lib/targets/browser";
import type { OpenSandbox } from "@/lib/targets/target";
import { whenIdle } from "../ui/when-idle";
import { NotebookRuns, type RemoteTarget, type RunInputs } from "./notebook-runs";

export interface NotebookProviderProps {
  /**
   * The provider keeps the reader's edits itself, until this becomes another object. What
   * `onChange` gives may be passed back at once, or not at all, but never later.
   */
  readonly notebook: Notebook;
  /** Stands in for the notebook's own, as a lesson follows the reader's choice. Edits are kept. */
  readonly dialect?: DialectName;
  /** What Reset returns to, and what `answers` belong to. Default: the notebook as first given. */
  readonly original?: Notebook;
  /**
   * By cell, from `firstAnswers`, in the dialect in force. They are read at first, and again when
   * `dialect` changes. A cell with `null` stays idle until the reader runs it.
   */
  readonly answers?: readonly (readonly RecordedAnswer[] | null)[];
  /** A static page's answers in every dialect, until it knows the reader's. No engine loads meanwhile. */
  readonly prebuilt?: Prebuilt;
  /** One for each cell, so that answers stay with cells that move. Use them as React keys too. */
  readonly cellIds?: readonly string[];
  /** Imported data, loaded after the datasets. Keep the list's identity while it is unchanged. */
  readonly setup?: readonly Setup[];
  /** Default: the engine in this browser. */
  readonly remote?: RemoteTarget;
  /** Default: an engine in the page's own worker. */
  readonly openSandbox?: OpenSandbox;
  /** Run every cell after first paint. Ignored on a remote target. */
  readonly autoRun?: boolean;
  readonly onChange?: (notebook: Notebook, index: number, source: string) => void;
  readonly children: ReactNode;
}

export interface NotebookState {
  /** With the reader's edits. */
  readonly notebook: Notebook;
  readonly original?: Notebook;
  readonly prebuilt?: Prebuilt;
  readonly cells: readonly PlannedCell[];
  readonly setup?: readonly Setup[];
  readonly cellIds?: readonly string[];
  readonly remote?: RemoteTarget;
  readonly openSandbox: OpenSandbox;
  readonly runs: NotebookRuns;
}

export const NotebookContext: Context<NotebookState | undefined> = createContext<
  NotebookState | undefined
>(undefined);

export function useNotebookState(): NotebookState {
  const state = useContext(NotebookContext);
  if (!state) throw new Error("A cell must be inside a NotebookProvider");
  return state;
}

function inDialect(notebook: Notebook, dialect: DialectName | undefined): Notebook {
  return dialect && dialect !== notebook.dialect ? { ...notebook, dialect } : notebook;
}

/** Holds the text and the runs of one notebook, for the cells and widgets within. */
export function NotebookProvider(props: NotebookProviderProps): ReactElement {
  const { original, answers, cellIds, setup, remote, autoRun, onChange, children } = props;
  const { notebook: given, dialect: imposed, prebuilt, openSandbox = openBrowserSandbox } = props;
  const [edited, setEdited] = useState({ given, notebook: given });
  if (edited.given !== given) setEdited({ given, notebook: given });
  const notebook = useMemo(() => inDialect(edited.notebook, imposed), [edited.notebook, imposed]);
  const dialect = dialectOf(notebook);

  const inputs: RunInputs = {
    ...{ notebook, setup, cellIds, remote, openSandbox },
    onEdit(next, index, source) {
      setEdited((current) => ({ ...current, notebook: next }));
      onChange?.(next, index, source);
    },
  };
  const [runs] = useState(() => {
    const created = new NotebookRuns(inputs);
    if (answers) created.seed(inDialect(original ?? given, imposed), answers);
    return created;
  });
  const seeded = useRef(imposed);
  useLayoutEffect(() => {
    runs.update(inputs);
    if (seeded.current === imposed) return;
    seeded.current = imposed;
    if (answers) runs.seed(inDialect(original ?? given, imposed), answers);
  });
  useEffect(() => () => runs.close(), [runs]);

  // Read once: coming back from a server to the browser does not run everything again.
  const [runsAtOnce] = useState(autoRun && !remote);
  useEffect(() => {
    if (runsAtOnce) void runs.runAll();
    else runs.followAfter(0);
  }, [runs, runsAtOnce]);

  // An engine opened and closed leaves the worker warm for the first run.
  const isWanted = !remote && !prebuilt;
  useEffect(() => {
    if (isWanted) return whenIdle(() => openSandbox({ dialect, strict: false }).close());
  }, [isWanted, openSandbox, dialect]);

  // For what panels and widgets ask. The cells' own runs are held by `runs`.
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: "always" } } }),
  );
  const state = useMemo(
    () => ({
      notebook,
      original,
      prebuilt,
      cells: planCells(notebook, setup),
      setup,
      cellIds,
      remote,
      openSandbox,
      runs,
    }),
    [notebook, original, prebuilt, setup, cellIds, remote, openSandbox, runs],
  );
  return (
    <QueryClientProvider client={client}>
      <NotebookContext value={state}>{children}</NotebookContext>
    </QueryClientProvider>
  );
}
