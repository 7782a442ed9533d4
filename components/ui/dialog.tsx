"use client";

import { clsx } from "clsx";
import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from "react";
import { Button } from "./button";

interface DialogProps {
  readonly open: boolean;
  /** Called on Escape, the close button, or a click outside. */
  readonly onClose: () => void;
  readonly title: string;
  readonly description?: ReactNode;
  readonly wide?: boolean;
  /** The buttons at the foot. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** A modal dialog. Its content exists only while it is open. */
export function Dialog(props: DialogProps): ReactElement {
  const { open, onClose, title, description, wide = false, actions, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [open]);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={open ? titleId : undefined}
      onClose={(event) => event.target === dialog.current && onClose()}
      onMouseDown={(event) => event.target === dialog.current && dialog.current.close()}
      className={clsx(
        "mx-auto mt-[8dvh] max-h-[84dvh] w-[calc(100vw-1.5rem)] rounded-xl border bg-surface font-sans text-sm text-ink shadow-popup backdrop:bg-[#0b0c10]/50",
        wide ? "max-w-4xl" : "max-w-lg",
      )}
    >
      {open && (
        <div className="relative p-5">
          <h2 id={titleId} className="pr-10 font-serif text-xl font-semibold">
            {title}
          </h2>
          {description && <p className="mt-1 leading-relaxed text-muted">{description}</p>}
          {children && <div className="mt-4">{children}</div>}
          {actions && <div className="mt-5 flex flex-wrap justify-end gap-2">{actions}</div>}
          <Button
            variant="ghost"
            square
            aria-label="Close"
            className="absolute top-3.5 right-3.5"
            onClick={() => dialog.current?.close()}
          >
            <X aria-hidden />
          </Button>
        </div>
      )}
    </dialog>
  );
}
