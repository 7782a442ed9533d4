import { type ReactElement, useState } from "react";
import { looksLikeData } from "@/lib/importing/recognise";
import { soleCellSource } from "@/lib/notebook/pages/examples";
import { isPlainWords } from "@/lib/notebook/pages/loose-requests";
import { NotebookDialect } from "../dialect/notebook-dialect";
import { DataChips } from "../import/data-chips";
import { holdsData, pastedFile } from "../import/incoming-data";
import { NotebookImport, type WantedImport } from "../import/notebook-import";
import { ClusterDialect } from "../targets/cluster-dialect";
import { TargetedNotebook } from "../targets/targeted-notebook";
import { Callout } from "../ui/callout";
import { BlockList } from "./block-list";
import { fromFile, fromText } from "./importing";
import { LibraryBar } from "./library-bar";
import { MissingIndices } from "./missing-indices";
import { NotebookSettings } from "./notebook-settings";
import { RunBar } from "./run-bar";
import { SaveNotices } from "./save-notices";
import { useAutosave } from "./use-autosave";
import { useDraft } from "./use-draft";
import { useIncoming } from "./use-incoming";
import type { Opening, OpenNotebook } from "./use-open-notebook";

interface NotebookEditorProps {
  readonly opening: Opening;
  readonly library: OpenNotebook;
}

/** One open notebook: its bars, its settings and its blocks. */
export function NotebookEditor({ opening, library }: NotebookEditorProps): ReactElement {
  const { draft, edit, provided } = useDraft(opening.notebook);
  const { notebook, ids } = draft;
  const saving = useAutosave(library.store, opening, notebook);
  const [wanted, setWanted] = useState<WantedImport>();
  const startImport = (file?: File): void =>
    setWanted((last) => ({ file, key: (last?.key ?? 0) + 1 }));

  const isDragging = useIncoming({
    async onFile(file) {
      if (await holdsData(file)) startImport(file);
      else await library.open(() => fromFile(file));
    },
    onText(text) {
      if (looksLikeData(text)) return startImport(pastedFile(text));
      const source = soleCellSource(text);
      const at = ids.length;
      if (source) edit({ kind: "insert", at, block: { kind: "cell", source } });
      else if (isPlainWords(text))
        edit({ kind: "insert", at, block: { kind: "prose", markdown: text.trim() } });
      else void library.open(() => fromText(text));
    },
  });

  return (
    <TargetedNotebook autoRun {...provided}>
      <LibraryBar {...{ library, notebook, saving }} />
      <SaveNotices {...{ notebook, saving }} />
      {opening.origin === "damaged-link" && (
        <Callout role="alert" tone="warn" title="This link is cut short or corrupt">
          Below is what could be recovered from it. The end may be missing or wrong, so ask for the
          link again.
        </Callout>
      )}
      <input
        aria-label="Notebook title"
        placeholder="Untitled notebook"
        value={notebook.title}
        onChange={(event) => edit({ kind: "set", settings: { title: event.target.value } })}
        className="-mx-2 truncate rounded-md px-2 py-1 font-serif text-3xl font-semibold tracking-tight placeholder:text-faint hover:bg-hover focus:bg-surface sm:text-4xl"
      />
      <NotebookSettings {...{ notebook, edit }}>
        <DataChips data={notebook.data} edit={edit} onImport={() => startImport()} />
      </NotebookSettings>
      <NotebookDialect {...{ notebook, edit }} />
      <RunBar {...{ draft, edit }} />
      <ClusterDialect />
      <NotebookImport {...{ wanted, edit }} onClose={() => setWanted(undefined)} />
      <MissingIndices edit={edit} />
      <BlockList {...{ draft, edit }} />
      {isDragging && (
        <p className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-xl border-2 border-dashed border-accent bg-page/90 font-serif text-2xl">
          Drop data to import it, or a page to open it
        </p>
      )}
    </TargetedNotebook>
  );
}
