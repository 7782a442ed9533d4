"use client";

import { Link2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Notebook } from "@/lib/notebook/file/notebook";
import { Button, type ButtonLook } from "../ui/button";

interface ShareButtonProps extends ButtonLook {
  readonly notebook: Notebook;
  /** Which cell to share. Without it, the whole notebook is. */
  readonly cell?: number;
}

type DialogModule = typeof import("./share-dialog");

/** Opens the share dialog, whose code loads when it is first wanted. */
export function ShareButton({ notebook, cell, ...look }: ShareButtonProps): ReactElement {
  const [dialog, setDialog] = useState<DialogModule | "failed">();
  const [isOpen, setIsOpen] = useState(false);

  function open(): void {
    setIsOpen(true);
    import("./share-dialog").then(setDialog, () => setDialog("failed"));
  }

  return (
    <>
      <Button {...look} aria-haspopup="dialog" onClick={open}>
        <Link2 aria-hidden />
        {cell === undefined ? <span className="max-sm:sr-only">Share notebook</span> : "Share"}
      </Button>
      {dialog === "failed" ? (
        <span role="alert" className="text-xs text-bad">
          Sharing could not be loaded. Check the connection.
        </span>
      ) : (
        dialog && (
          <dialog.ShareDialog
            {...{ notebook, cell }}
            open={isOpen}
            onClose={() => setIsOpen(false)}
          />
        )
      )}
    </>
  );
}
