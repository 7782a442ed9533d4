import type { ReactElement } from "react";
import { CopyField } from "../ui/copy-field";
import { Dialog } from "../ui/dialog";

/** Shows code that the browser would not let us put on the clipboard. */
export default function CodeDialog({
  code,
  onClose,
}: {
  code: string;
  onClose: () => void;
}): ReactElement {
  return (
    <Dialog open wide onClose={onClose} title="Copy the code">
      <CopyField label="Code" text={code} rows={14} />
    </Dialog>
  );
}
