import { X } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { createPortal } from "react-dom";
import { Button } from "./button";
import { Callout } from "./callout";

let stack: HTMLElement | undefined;

/** One column for all of a page's notices, so that none covers another. */
function noticeStack(): HTMLElement {
  if (!stack?.isConnected) {
    stack = (document.querySelector("main") ?? document.body).appendChild(
      document.createElement("div"),
    );
    stack.className = "fixed inset-x-4 bottom-4 z-40 mx-auto flex max-w-xl flex-col gap-2";
  }
  return stack;
}

/** A callout that stays in view however far the page is scrolled. Render it only in a browser. */
export function FloatingNotice({
  onDismiss,
  ...callout
}: ComponentProps<typeof Callout> & { onDismiss?: () => void }): ReactElement {
  return createPortal(
    <div className="relative rounded-r-md bg-surface shadow-popup">
      <Callout {...callout} className={onDismiss && "pr-12"} />
      {onDismiss && (
        <Button
          square
          size="sm"
          variant="ghost"
          aria-label="Dismiss"
          className="absolute top-2 right-2"
          onClick={onDismiss}
        >
          <X aria-hidden />
        </Button>
      )}
    </div>,
    noticeStack(),
  );
}
