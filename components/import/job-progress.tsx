import type { ReactElement } from "react";
import { Progress } from "../ui/progress";

export function JobProgress({ label, done }: { label: string; done?: number }): ReactElement {
  return (
    <div className="flex min-w-40 flex-1 items-center gap-3 text-xs text-muted tabular-nums">
      {label}
      <Progress label={label} value={done} className="flex-1" />
      <span className="w-8 text-right">{Math.floor((done ?? 0) * 100)}%</span>
    </div>
  );
}
