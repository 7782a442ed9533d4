import { useCallback, useEffect, useRef, useState } from "react";
import type { Watch } from "@/lib/importing/source/bytes";

/** Progress goes past React's state, so that it redraws a bar and not all that is around it. */
export type Listeners = Set<(done: number) => void>;

export type JobState<Result> =
  | { readonly step: "idle" }
  | { readonly step: "cancelled" }
  | { readonly step: "running"; readonly listeners: Listeners }
  | { readonly step: "done"; readonly result: Result }
  | { readonly step: "failed"; readonly reason: string };

export interface Job<Result> {
  readonly state: JobState<Result>;
  /** Gives nothing if the work fails or is cancelled. */
  start(work: (watch: Watch) => Promise<Result>): Promise<Result | undefined>;
  cancel(): void;
}

/** Long work with progress. It is cancelled when other work starts, and when its component goes. */
export function useJob<Result>(): Job<Result> {
  const [state, setState] = useState<JobState<Result>>({ step: "idle" });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const start = useCallback<Job<Result>["start"]>(async (work) => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const report = (next: JobState<Result>): void => void (signal.aborted || setState(next));
    const listeners: Listeners = new Set();
    report({ step: "running", listeners });
    try {
      const result = await work({
        signal,
        onProgress: (done) => listeners.forEach((listen) => listen(done)),
      });
      report({ step: "done", result });
      return signal.aborted ? undefined : result;
    } catch (error) {
      report({ step: "failed", reason: (error as Error).message });
    }
  }, []);

  function cancel(): void {
    running.current?.abort();
    setState({ step: "cancelled" });
  }
  return { state, start, cancel };
}
