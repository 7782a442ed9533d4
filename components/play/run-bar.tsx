import { Redo2, Undo2 } from "lucide-react";
import { type Dispatch, type ReactElement, useEffect } from "react";
import type { Draft, Edit } from "@/lib/notebook/file/draft";
import { ShareButton } from "../share/share-button";
import { TargetPicker } from "../targets/target-picker";
import { Button } from "../ui/button";
import { RunAllButton } from "./run-all-button";
import { isTypingIn } from "./use-incoming";

const STEP_CLASS = "max-sm:w-7 aria-disabled:pointer-events-none aria-disabled:opacity-50";

export function RunBar({ draft, edit }: { draft: Draft; edit: Dispatch<Edit> }): ReactElement {
  useEffect(() => {
    function undoByKey(event: KeyboardEvent): void {
      const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
      if (!isUndo || isTypingIn(event.target)) return;
      event.preventDefault();
      edit({ kind: event.shiftKey ? "redo" : "undo" });
    }
    addEventListener("keydown", undoByKey);
    return () => removeEventListener("keydown", undoByKey);
  }, [edit]);

  const look = { variant: "ghost", square: true, className: STEP_CLASS } as const;
  return (
    <div className="z-20 -mx-2 flex flex-wrap items-center gap-1 sm:gap-1.5 border-b bg-page px-2 py-2 md:sticky md:top-header">
      <RunAllButton />
      <TargetPicker />
      <Button
        {...look}
        aria-label="Undo"
        title="Undo"
        aria-disabled={draft.past.length === 0}
        onClick={() => edit({ kind: "undo" })}
      >
        <Undo2 aria-hidden />
      </Button>
      <Button
        {...look}
        aria-label="Redo"
        title="Redo"
        aria-disabled={draft.future.length === 0}
        onClick={() => edit({ kind: "redo" })}
      >
        <Redo2 aria-hidden />
      </Button>
      <ShareButton notebook={draft.notebook} className="ml-auto max-sm:w-9 max-sm:px-0" />
    </div>
  );
}
