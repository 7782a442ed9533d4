import type { ReactElement } from "react";
import { Button } from "../ui/button";
import { Field, TextArea } from "../ui/field";
import { fromFile, fromText } from "./importing";
import type { OpenNotebook } from "./use-open-notebook";

interface OpenFormProps extends Pick<OpenNotebook, "open"> {
  readonly text: string;
  readonly onType: (text: string) => void;
}

export function OpenForm({ open, text, onType }: OpenFormProps): ReactElement {
  return (
    <div className="flex flex-col gap-4">
      <Field label="Choose a file" help="You can also drop one anywhere in the playground.">
        {(control) => (
          <input
            {...control}
            type="file"
            onChange={({ target: { files } }) => files?.[0] && void open(() => fromFile(files[0]))}
            className="text-muted file:mr-3 file:h-9 file:cursor-pointer file:rounded-md file:border file:border-ink/18 file:px-3.5 file:font-medium file:text-ink hover:file:bg-hover"
          />
        )}
      </Field>
      <TextArea
        mono
        rows={6}
        label="Or paste a page, curl commands, or a Scorebook or Kibana link"
        value={text}
        onChange={(event) => onType(event.target.value)}
      />
      <Button
        variant="primary"
        className="self-end"
        disabled={!text.trim()}
        onClick={() => void open(() => fromText(text))}
      >
        Open the text
      </Button>
    </div>
  );
}
