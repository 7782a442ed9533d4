import { Download, FilePlus2, FolderOpen, Library } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Notebook } from "@/lib/notebook/file";
import type { SaveState } from "@/lib/notebook/storage";
import { downloadNotebook } from "../share/download-notebook";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { OpenForm } from "./open-form";
import { SavedNotebooks } from "./saved-notebooks";
import { blankNotebook } from "./starter-notebook";
import { StorageNote } from "./storage-note";
import type { Saving } from "./use-autosave";
import type { OpenNotebook } from "./use-open-notebook";

const SAVE_WORDS: Record<SaveState["kind"], string> = {
  untouched: "Saved in this browser once you edit it",
  saving: "Saving…",
  saved: "Saved in this browser",
  failed: "Not saved",
};

interface LibraryBarProps {
  readonly library: OpenNotebook;
  readonly notebook: Notebook;
  readonly saving: Saving;
}

/** Ways to reach other notebooks, and whether this one is saved. */
export function LibraryBar({
  library,
  notebook,
  saving: { state },
}: LibraryBarProps): ReactElement {
  const [dialog, setDialog] = useState<"saved" | "open">();
  // Held here, so that it is still there if the dialog is closed or the text does not open.
  const [text, setText] = useState("");
  const close = (): void => setDialog(undefined);
  const open: OpenNotebook["open"] = (find) => library.open(find).then(close);
  const look = { variant: "ghost", size: "sm" } as const;
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
      <div className="-mx-2.5 flex flex-wrap">
        <Button {...look} onClick={() => setDialog("saved")}>
          <Library aria-hidden />
          Notebooks
        </Button>
        <Button
          {...look}
          onClick={() => void open(() => ({ notebook: blankNotebook(), origin: "new" }))}
        >
          <FilePlus2 aria-hidden />
          New
        </Button>
        <Button {...look} onClick={() => setDialog("open")}>
          <FolderOpen aria-hidden />
          Open
        </Button>
        <Button {...look} onClick={() => downloadNotebook(notebook)}>
          <Download aria-hidden />
          Download
        </Button>
      </div>
      <p className="text-xs text-faint">
        <span data-save-state={state.kind}>{SAVE_WORDS[state.kind]}</span>
        {" · "}
        <button
          type="button"
          aria-haspopup="dialog"
          className="min-h-6 underline hover:text-ink"
          onClick={() => setDialog("saved")}
        >
          How to keep it
        </button>
      </p>
      <Dialog open={dialog === "saved"} onClose={close} title="Notebooks in this browser">
        <SavedNotebooks
          library={library}
          openId={state.kind === "saved" ? state.id : undefined}
          open={open}
        />
        <StorageNote onDownload={() => downloadNotebook(notebook)} />
      </Dialog>
      <Dialog
        open={dialog === "open"}
        onClose={close}
        title="Open a notebook or a page"
        description="The examples on a Markdown or AsciiDoc page become cells. It opens as a new notebook, and replaces nothing."
      >
        <OpenForm {...{ open, text }} onType={setText} />
      </Dialog>
    </div>
  );
}
