"use client";

import { ChevronDown } from "lucide-react";
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react";

interface SideColumnProps {
  readonly label: string;
  /** What it is folded to. */
  readonly summary: string;
  readonly children: ReactNode;
}

/** Links at the left of a wide screen, scrolled to the current one, and folded above a narrow one. */
export function SideColumn({ label, summary, children }: SideColumnProps): ReactElement {
  const column = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = column.current;
    const link = box?.querySelector<HTMLElement>("[aria-current]");
    if (box && link && link.offsetTop > box.clientHeight * 0.8) {
      box.scrollTop = link.offsetTop - box.clientHeight / 2;
    }
  }, []);
  return (
    <nav aria-label={label} className="shrink-0 lg:w-68 lg:border-r print:hidden">
      <details className="border-b lg:hidden">
        <summary className="flex list-none items-center justify-between px-4 py-2.5 text-sm font-medium text-muted -outline-offset-2 sm:px-6 [&::-webkit-details-marker]:hidden">
          {summary}
          <ChevronDown aria-hidden className="size-4 in-open:rotate-180" />
        </summary>
        <div className="px-2 pt-2 pb-5 sm:px-4">{children}</div>
      </details>
      <div
        ref={column}
        className="sticky top-header hidden max-h-[calc(100dvh-var(--spacing-header))] overflow-y-auto px-4 py-8 lg:block"
      >
        {children}
      </div>
    </nav>
  );
}
