import { Check, Pencil } from "lucide-react";
import { type KeyboardEvent, type ReactElement, type ReactNode, useRef, useState } from "react";
import { Button } from "../ui/button";
import { NotebookProse } from "./notebook-prose";

interface ProseEditorProps {
  readonly markdown: string;
  readonly actions: ReactNode;
  readonly onChange: (markdown: string) => void;
}

/** A block of prose, shown as it reads until the reader chooses to edit its Markdown. */
export function ProseEditor({ markdown, actions, onChange }: ProseEditorProps): ReactElement {
  const [mode, setMode] = useState<"reading" | "empty" | "editing">(
    markdown.trim() ? "reading" : "empty",
  );
  const isEditing = mode !== "reading";
  const toggle = useRef<HTMLButtonElement>(null);

  function finishByKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" && !(event.key === "Enter" && (event.ctrlKey || event.metaKey)))
      return;
    event.preventDefault();
    setMode("reading");
    toggle.current?.focus();
  }

  return (
    <div className="group flex flex-col justify-between gap-x-4 gap-y-1 md:flex-row">
      {isEditing ? (
        <textarea
          aria-label="Text, in Markdown"
          placeholder="Write in Markdown."
          autoFocus={mode === "editing"}
          value={markdown}
          onChange={(event) => onChange(event.target.value)}
          onKeyDown={finishByKey}
          className="field-sizing-content min-h-24 w-full max-w-3xl rounded-md border border-line-strong bg-surface p-3 font-mono text-sm leading-relaxed placeholder:text-faint"
        />
      ) : (
        <div className="min-w-0 flex-1" onDoubleClick={() => setMode("editing")}>
          <NotebookProse markdown={markdown.trim() ? markdown : "*No text yet.*"} />
        </div>
      )}
      <div className="flex shrink-0 justify-end pr-1.75 transition-opacity group-focus-within:opacity-100 group-hover:opacity-100 pointer-fine:opacity-0">
        <Button
          ref={toggle}
          size="sm"
          variant="ghost"
          onClick={() => setMode(isEditing ? "reading" : "editing")}
        >
          {isEditing ? <Check aria-hidden /> : <Pencil aria-hidden />}
          {isEditing ? "Done" : "Edit text"}
        </Button>
        {actions}
      </div>
    </div>
  );
}
