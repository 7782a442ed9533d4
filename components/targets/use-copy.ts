import { useEffect, useRef, useState } from "react";
import { copyTo, type Shipment } from "@/lib/targets/copy";
import type { ConfirmDelete } from "@/lib/targets/remote";
import type { Target } from "@/lib/targets/target";

export type CopyState =
  | { readonly step: "idle" | "cancelled" | "done" }
  | { readonly step: "copying"; readonly done: number }
  | { readonly step: "failed"; readonly reason: string };

export interface Copy {
  readonly state: CopyState;
  /** Resolves with whether all of it arrived. */
  start(pack: () => Promise<Shipment>): Promise<boolean>;
  cancel(): void;
}

/** One copy of data to a server or a cluster. It is cancelled if its component goes. */
export function useCopy(target: Target, confirmDelete: ConfirmDelete): Copy {
  const [state, setState] = useState<CopyState>({ step: "idle" });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const isCopying = state.step === "copying";
  useEffect(() => {
    if (!isCopying) return;
    // A page that closes cannot remove the part that it has copied.
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isCopying]);

  async function start(pack: () => Promise<Shipment>): Promise<boolean> {
    const { signal } = (running.current = new AbortController());
    const onProgress = (done: number): void => setState({ step: "copying", done });
    onProgress(0);
    try {
      await copyTo(target, await pack(), { confirmDelete, signal, onProgress });
      setState({ step: "done" });
      return true;
    } catch (error) {
      const reason = (error as Error).message;
      setState(signal.aborted ? { step: "cancelled" } : { step: "failed", reason });
      return false;
    }
  }

  return { state, start, cancel: () => running.current?.abort() };
}
