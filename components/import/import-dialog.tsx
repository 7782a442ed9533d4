import { type ReactElement, useState } from "react";
import type { ImportedData, Notebook } from "@/lib/notebook/file";
import { Dialog } from "../ui/dialog";
import { FileChooser } from "./file-chooser";
import { FileImport } from "./file-import";

interface ImportDialogProps {
  readonly notebook: Notebook;
  /** Without one, the dialog asks for it. */
  readonly file?: File;
  readonly onImport: (data: ImportedData) => void;
  readonly onClose: () => void;
}

export default function ImportDialog({ file: given, ...props }: ImportDialogProps): ReactElement {
  const [file, setFile] = useState(given);
  return (
    <Dialog
      open
      wide={file !== undefined}
      onClose={props.onClose}
      title="Import data"
      description={
        file
          ? undefined
          : "It is read in this browser and kept with the notebook. Nothing is uploaded."
      }
    >
      {file ? <FileImport file={file} {...props} /> : <FileChooser onChoose={setFile} />}
    </Dialog>
  );
}
