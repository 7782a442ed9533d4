import { type ReactElement, useState } from "react";
import { Button } from "../ui/button";
import { Field, TextArea } from "../ui/field";
import { pastedFile } from "./incoming-data";

export function FileChooser({ onChoose }: { onChoose: (file: File) => void }): ReactElement {
  const [text, setText] = useState("");
  return (
    <div className="flex flex-col gap-4">
      <Field
        label="Choose a file"
        help="CSV, TSV, Excel, JSON, JSON Lines, a _bulk body or a saved search response, gzipped or not."
      >
        {(control) => (
          <input
            {...control}
            type="file"
            onChange={({ target: { files } }) => files?.[0] && onChoose(files[0])}
            className="text-muted file:mr-3 file:h-9 file:cursor-pointer file:rounded-md file:border file:border-ink/18 file:px-3.5 file:font-medium file:text-ink hover:file:bg-hover"
          />
        )}
      </Field>
      <TextArea
        mono
        rows={6}
        wrap="off"
        label="Or paste rows or documents"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Button
        variant="primary"
        className="self-end"
        disabled={!text.trim()}
        onClick={() => onChoose(pastedFile(text))}
      >
        Preview
      </Button>
    </div>
  );
}
