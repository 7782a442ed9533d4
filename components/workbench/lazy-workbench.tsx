"use client";

import { lazy, type ReactElement, Suspense } from "react";
import { useBrowserValue } from "../ui/use-browser-value";

const Workbench = lazy(async () => ({ default: (await import("./workbench")).Workbench }));

/** Its code loads after first paint. */
export function LazyWorkbench(): ReactElement {
  const isHydrated = useBrowserValue(() => true, false);
  return (
    <div className="mt-6 min-h-dvh noscript:min-h-0">
      <Suspense>{isHydrated && <Workbench />}</Suspense>
      <p className="hidden text-sm text-muted noscript:block">The workbench needs JavaScript.</p>
    </div>
  );
}
