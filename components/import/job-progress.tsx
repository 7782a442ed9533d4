import { type ReactElement, useEffect, useState } from "react";
import { Progress } from "../ui/progress";
import type { Listeners } from "./use-job";

export function JobProgress({
  label,
  listeners,
}: {
  label: string;
  listeners: Listeners;
}): ReactElement {
  const [percent, setPercent] = useState<number>();
  useEffect(() => {
    const listen = (done: number): void => setPercent(Math.floor(done * 100));
    listeners.add(listen);
    return () => void listeners.delete(listen);
  }, [listeners]);
  return (
    <div className="flex w-full items-center gap-3 text-xs text-muted tabular-nums sm:w-auto sm:flex-1">
      {label}
      <Progress label={label} value={percent} max={100} className="flex-1" />
      <span className="w-8 text-right">{percent ?? 0}%</span>
    </div>
  );
}
