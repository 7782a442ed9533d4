import { clsx } from "clsx";
import type { ReactElement } from "react";
import type { Exchange } from "@/lib/notebook/run";

/** Shows the request that followed a write to a cluster, which the reader did not type. */
export function RefreshNote({
  refresh,
  className,
}: {
  refresh: Exchange["refresh"];
  className?: string;
}): ReactElement | null {
  if (!refresh) return null;
  const { request, failure } = refresh;
  return (
    <p className={clsx(className, "text-xs wrap-anywhere", failure ? "text-warn" : "text-muted")}>
      Scorebook then sent{" "}
      <code className="font-mono text-ink">
        {request.method} {request.path}
      </code>
      {failure
        ? `, which failed, so searches may not see this write yet: ${failure}`
        : ", so that searches see this write."}
    </p>
  );
}
