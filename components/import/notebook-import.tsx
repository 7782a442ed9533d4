import { type Dispatch, lazy, type ReactElement, Suspense, useEffect, useRef } from "react";
import type { ImportedData } from "@/lib/notebook/file";
import type { Edit } from "@/lib/notebook/file/draft";
import { BROWSER_DOCUMENTS } from "@/lib/importing/source/limits";
import { dataSetup } from "@/lib/notebook/run/plan";
import { useNotebookState } from "../notebook/notebook-provider";
import { ServerOffer } from "../targets/server-offer";
import { Callout } from "../ui/callout";

const ImportDialog = lazy(() =>
  import("./import-dialog").catch(() => ({
    default: (): ReactElement => (
      <Callout role="alert" tone="bad">
        Importing could not be loaded. Check the connection, and reload the page.
      </Callout>
    ),
  })),
);

/** An import that has been asked for, with its file if that was dropped or pasted. */
export interface WantedImport {
  readonly key: number;
  readonly file?: File;
}

interface NotebookImportProps {
  readonly wanted?: WantedImport;
  readonly edit: Dispatch<Edit>;
  readonly onClose: () => void;
}

/** Imports into the enclosing notebook, and offers the server for data that is large for a tab. */
export function NotebookImport({ wanted, edit, onClose }: NotebookImportProps): ReactElement {
  const { notebook, remote, runs } = useNotebookState();
  const { data = [] } = notebook;
  const added = useRef<ImportedData>(undefined);
  useEffect(() => {
    if (!added.current || !notebook.data?.includes(added.current)) return;
    // A run is cancelled if its cell remounts, as a new one does in development.
    if (!remote && added.current.count <= BROWSER_DOCUMENTS) setTimeout(() => void runs.run(0));
    added.current = undefined;
  }, [notebook, remote, runs]);

  /** One step to undo: the data, and at the top a search that shows it. */
  function add(imported: ImportedData): void {
    const others = data.filter(({ index }) => index !== imported.index);
    const settings = { data: [...others, imported] };
    const source = `GET /${imported.index}/_search\n{\n  "query": { "match_all": {} }\n}`;
    if (others.length < data.length) edit({ kind: "set", settings });
    else {
      added.current = imported;
      edit({ kind: "insert", at: 0, block: { kind: "cell", source }, settings });
    }
    onClose();
  }

  return (
    <>
      {!remote &&
        data
          .filter(({ count }) => count > BROWSER_DOCUMENTS)
          .map((large) => <ServerOffer key={large.index} setup={dataSetup(large)} />)}
      {wanted && (
        <Suspense>
          <ImportDialog
            key={wanted.key}
            file={wanted.file}
            onImport={add}
            {...{ notebook, onClose }}
          />
        </Suspense>
      )}
    </>
  );
}
