import { untilAborted } from "../../targets/worker-connection";
import type { Contents } from "./contents";

/** Reads a reader's files off the page's thread. */
export function readInWorker(files: readonly File[], signal: AbortSignal): Promise<Contents[]> {
  const worker = new Worker(new URL("./read.worker.ts", import.meta.url), { type: "module" });
  const reply = new Promise<Contents[]>((resolve, reject) => {
    worker.addEventListener("message", ({ data }: MessageEvent<Contents[]>) => resolve(data));
    worker.addEventListener("error", () => reject(new Error("The files could not be read.")));
    worker.postMessage(files);
  });
  return untilAborted(reply, signal).finally(() => worker.terminate());
}
