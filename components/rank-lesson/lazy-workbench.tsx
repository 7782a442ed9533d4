"use client";

import { lazy, type ReactElement, Suspense, useRef } from "react";
import { useIsNear } from "../ui/use-is-near";

const Workbench = lazy(async () => ({
  default: (await import("../workbench/workbench")).Workbench,
}));

/** Its code loads when the reader comes near it. */
export function LazyWorkbench(): ReactElement {
  const place = useRef<HTMLDivElement>(null);
  const isNear = useIsNear(place);
  return (
    <div ref={place} className="mt-6 min-h-dvh noscript:min-h-0">
      <Suspense>{isNear && <Workbench />}</Suspense>
      <p className="hidden text-sm text-muted noscript:block">The workbench needs JavaScript.</p>
    </div>
  );
}
