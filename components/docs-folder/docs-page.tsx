import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { DialectName } from "@/engine/dialects/names";
import { type Notebook, NotebookError } from "@/lib/notebook/file";
import { openPage } from "@/lib/notebook/pages";
import { fetchServerHealth } from "@/lib/targets/server-health";
import { NotebookDialect } from "../dialect/notebook-dialect";
import OrphanedEdits from "../lesson/orphaned-edits";
import { NotebookProvider } from "../notebook/notebook-provider";
import { MissingIndices } from "../play/missing-indices";
import { NotebookView } from "../play/notebook-view";
import { RunAllButton } from "../play/run-all-button";
import { Prose } from "../prose/markdown";
import { OpenInPlayground } from "../share/open-in-playground";
import { Callout } from "../ui/callout";
import { pageProse } from "./page-prose";
import { usePageEdits } from "./use-page-edits";
import { type Served, useServed } from "./use-served";

interface DocsPageProps {
  /** In the folder, as an address spells it. */
  readonly path: string;
  /** The paths of all its pages. */
  readonly pages: readonly string[];
}

/** One page of the folder. It follows its file, and keeps the reader's edits as it does. */
export function DocsPage({ path, pages }: DocsPageProps): ReactElement | null {
  const served = useServed(path);
  const defaults = useServerDefaults();
  const page = useMemo(
    () => served && defaults && read(served, path, defaults),
    [served, path, defaults],
  );
  const isShown = page !== undefined;
  // The browser looked for the address's heading before the page had come.
  useEffect(() => {
    if (isShown) headingInAddress()?.scrollIntoView();
  }, [isShown]);
  if (page === undefined) return null;
  if (typeof page !== "string")
    return <RunnablePage key={served?.text} {...{ page, path, pages }} />;
  return (
    <>
      <h1 className="font-serif text-4xl font-semibold tracking-tight">This page did not open</h1>
      <Callout role="alert" tone="bad">
        {page}
      </Callout>
    </>
  );
}

interface Defaults {
  readonly dialect?: DialectName;
}

/** What `scorebook serve` was started with, for a page that does not say. */
function useServerDefaults(): Defaults | undefined {
  const [defaults, setDefaults] = useState<Defaults>();
  useEffect(() => {
    fetchServerHealth().then(
      (health) => setDefaults({ dialect: health?.dialect }),
      () => setDefaults({}),
    );
  }, []);
  return defaults;
}

function headingInAddress(): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/** The page, or why there is none. */
function read({ status, text }: Served, path: string, defaults: Defaults): Notebook | string {
  try {
    return status === 200 ? { ...defaults, ...openPage(text, decodeURIComponent(path)) } : text;
  } catch (error) {
    if (error instanceof NotebookError) return error.message;
    throw error;
  }
}

function RunnablePage({ page, path, pages }: DocsPageProps & { page: Notebook }): ReactElement {
  const { draft, edit, provided, orphans, discardOrphans } = usePageEdits(page, path);
  const { titleId, trees } = useMemo(() => pageProse(page, path, pages), [page, path, pages]);
  const prose = useMemo(
    () => new Map(Array.from(trees, ([at, tree]) => [at, <Prose key={at} tree={tree} />])),
    [trees],
  );
  return (
    <NotebookProvider autoRun {...provided}>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-3">
        <h1
          id={titleId}
          className="min-w-0 grow font-serif text-4xl font-semibold tracking-tight wrap-break-word"
        >
          {page.title}
        </h1>
        <OpenInPlayground label="Open in the playground" />
        <RunAllButton />
      </div>
      {orphans.length > 0 && (
        <OrphanedEdits sources={orphans} onDiscard={discardOrphans} className="max-w-measure" />
      )}
      <NotebookDialect notebook={draft.notebook} edit={edit} />
      <MissingIndices edit={edit} />
      <NotebookView keys={draft.ids} prose={prose} />
    </NotebookProvider>
  );
}
