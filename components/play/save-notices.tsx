import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Notebook } from "@/lib/notebook/file";
import { downloadNotebook } from "../share/download-notebook";
import { Button } from "../ui/button";
import { FloatingNotice } from "../ui/floating-notice";
import type { Saving } from "./use-autosave";

const CAUSES = {
  full: "This browser's storage is full. Deleting other notebooks may make room.",
  blocked: "This browser's storage is blocked, as it can be in a private window.",
  outdated:
    "A newer release of Scorebook has taken over this browser's storage. Reload after downloading.",
} as const;

export function SaveNotices({
  notebook,
  saving,
}: {
  notebook: Notebook;
  saving: Saving;
}): ReactElement | null {
  const [dismissedId, setDismissedId] = useState<string>();
  if (saving.failure) {
    return (
      <FloatingNotice role="alert" tone="bad" title="Your changes are not saved">
        <p>{CAUSES[saving.failure]} Download the notebook to keep your work.</p>
        <div className="mt-2 flex gap-2">
          <Button size="sm" variant="primary" onClick={() => downloadNotebook(notebook)}>
            <Download aria-hidden />
            Download the notebook
          </Button>
          <Button size="sm" onClick={saving.retry}>
            Try again
          </Button>
        </div>
      </FloatingNotice>
    );
  }
  if (!saving.copyId || saving.copyId === dismissedId) return null;
  return (
    <FloatingNotice
      onDismiss={() => setDismissedId(saving.copyId)}
      role="status"
      tone="warn"
      title="Another tab changed this notebook"
    >
      This tab&apos;s version is now saved as a copy, so neither replaces the other. Find them under
      Notebooks.
    </FloatingNotice>
  );
}
