import { Pencil } from "lucide-react";
import { type ReactElement, type SyntheticEvent, useState } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";

interface RenameButtonProps {
  readonly name: string;
  /** The names of the other collections. */
  readonly taken: readonly string[];
  readonly onRename: (name: string) => void;
}

const LABEL = "Rename this collection";

export function RenameButton({ name, taken, onRename }: RenameButtonProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  const wanted = draft?.trim() ?? "";
  const isTaken = taken.includes(wanted);
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    onRename(wanted);
    setDraft(undefined);
  }
  return (
    <>
      <Button
        variant="ghost"
        square
        aria-label={LABEL}
        title={LABEL}
        onClick={() => setDraft(name)}
      >
        <Pencil aria-hidden />
      </Button>
      <Dialog open={draft !== undefined} onClose={() => setDraft(undefined)} title={LABEL}>
        <form onSubmit={submit}>
          <TextField
            label="Name"
            value={draft}
            error={isTaken ? "Another collection has this name." : undefined}
            onChange={({ target }) => setDraft(target.value)}
            onFocus={({ target }) => target.select()}
          />
          <div className="mt-5 flex justify-end gap-2">
            <Button type="button" onClick={() => setDraft(undefined)}>
              Cancel
            </Button>
            <Button type="submit" variant="primary" disabled={!wanted || isTaken}>
              Rename
            </Button>
          </div>
        </form>
      </Dialog>
    </>
  );
}
