import { Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Collection } from "@/lib/relevance/judgments/collection";
import type { Pairing } from "@/lib/relevance/judgments/pair";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Dialog } from "../ui/dialog";
import { TextArea } from "../ui/field";
import { Progress } from "../ui/progress";
import { FileReport, itemsIn, PairingReport } from "./import-report";
import { useImport } from "./use-import";

interface CollectionImportProps {
  readonly collection: Collection;
  readonly onImport: (pairing: Pairing) => void;
  readonly onClose: () => void;
}

export default function CollectionImport(props: CollectionImportProps): ReactElement {
  const { collection, onImport, onClose } = props;
  const gathered = useImport(collection);
  const { files, isReading, error, pairing, isSettled, add, drop } = gathered;
  // Closing it before it is removed gives the focus back to the button that opened it.
  const [isOpen, setIsOpen] = useState(true);
  const [pasted, setPasted] = useState("");
  const hasItems = files.some((file) => itemsIn(file).length > 0);
  const hasProblems = files.some(({ problems }) => problems.length > 0);
  const finish = (): void => {
    setIsOpen(false);
    onImport(pairing);
  };
  const readPasted = (): void => {
    add([new File([pasted], `Pasted text ${files.length + 1}`)]);
    setPasted("");
  };

  return (
    <Dialog
      open={isOpen}
      wide
      onClose={onClose}
      title="Import"
      description="Documents start a new collection. Ratings or runs alone can be added to the open one. Nothing leaves this browser."
      actions={
        <>
          <Button onClick={() => setIsOpen(false)}>Cancel</Button>
          <Button
            variant="primary"
            disabled={!hasItems || isReading || !isSettled}
            onClick={finish}
          >
            {hasItems && hasProblems ? "Import what was read" : "Import"}
          </Button>
        </>
      }
    >
      <div className="space-y-3">
        <label className="relative flex flex-col items-center gap-1 rounded-lg border border-dashed border-line-strong bg-sunken px-4 py-6 text-center outline-offset-2 outline-accent hover:bg-hover has-focus-visible:outline-2">
          <Upload aria-hidden className="size-5 text-accent" />
          <span className="font-medium">Choose files, or drop them here</span>
          <span className="text-xs text-muted">
            TREC documents, topics, qrels and runs · BEIR · Quepid’s CSV · a _rank_eval body
          </span>
          <input
            type="file"
            multiple
            className="absolute inset-0 w-full cursor-pointer opacity-0"
            onChange={({ target }) => {
              add([...(target.files ?? [])]);
              target.value = "";
            }}
          />
        </label>
        <details>
          <summary className="text-xs/6 font-medium text-muted">Or paste text</summary>
          <TextArea
            label="Text to import"
            hideLabel
            mono
            rows={5}
            value={pasted}
            onChange={({ target }) => setPasted(target.value)}
          />
          <Button size="sm" className="mt-2" disabled={!pasted.trim()} onClick={readPasted}>
            Read it
          </Button>
        </details>
        {isReading && <Progress label="Reading the files" />}
        {error && (
          <Callout tone="bad" role="alert">
            {error}
          </Callout>
        )}
        <div aria-live="polite" className="space-y-3">
          {files.length > 0 && (
            <ul aria-label="Files read" className="divide-y rounded-lg border">
              {files.map((file, at) => (
                <FileReport key={at} contents={file} onDrop={() => drop(file)} />
              ))}
            </ul>
          )}
          {hasItems && isOpen && <PairingReport gathered={gathered} openName={collection.name} />}
        </div>
      </div>
    </Dialog>
  );
}
