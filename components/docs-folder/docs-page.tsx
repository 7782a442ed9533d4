import { type ReactElement, useMemo } from "react";
import { type Notebook, NotebookError } from "@/notebook/file";
import { openPage } from "@/notebook/pages";
import { NotebookProvider } from "../cell";
import { MissingIndices } from "../play/missing-indices";
import { NotebookView } from "../play/notebook-view";
import { RunAllButton } from "../play/run-all-button";
import { useDraft } from "../play/use-draft";
import { OpenInPlayground } from "../share/open-in-playground";
import { Callout } from "../ui/callout";
import { type Served, useServed } from "./use-served";

/** One page of the folder. It starts afresh whenever its file changes. */
export function DocsPage({ path }: { path: string }): ReactElement | null {
  const served = useServed(path);
  const page = useMemo(() => served && read(served, path), [served, path]);
  if (page === undefined) return null;
  if (typeof page !== "string") return <RunnablePage key={served?.text} page={page} />;
  return (
    <>
      <h1 className="font-serif text-4xl font-semibold tracking-tight">This page did not open</h1>
      <Callout role="alert" tone="bad">
        {page}
      </Callout>
    </>
  );
}

/** The page, or why there is none. */
function read({ status, text }: Served, path: string): Notebook | string {
  try {
    return status === 200 ? openPage(text, decodeURIComponent(path)) : text;
  } catch (error) {
    if (error instanceof NotebookError) return error.message;
    throw error;
  }
}

function RunnablePage({ page }: { page: Notebook }): ReactElement {
  const { draft, edit, provided } = useDraft(page);
  return (
    <NotebookProvider autoRun {...provided}>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-3">
        <h1 className="min-w-0 grow font-serif text-4xl font-semibold tracking-tight wrap-break-word">
          {page.title}
        </h1>
        <OpenInPlayground label="Open in the playground" />
        <RunAllButton />
      </div>
      <MissingIndices edit={edit} />
      <NotebookView keys={draft.ids} />
    </NotebookProvider>
  );
}
