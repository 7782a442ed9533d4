import type { Watch } from "./source/bytes";
import type { Packed, PackOrder } from "./pack-file";
import { ImportError, type ReadingChoices } from "./source/source";
import type { Survey } from "./survey";

export type ImportJob =
  | { readonly kind: "survey"; readonly file: File; readonly choices: ReadingChoices }
  | { readonly kind: "pack"; readonly file: File; readonly order: PackOrder };

export type FromImportWorker =
  | { readonly kind: "progress"; readonly done: number }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "failure"; readonly reason: string };

export function surveyInWorker(file: File, choices: ReadingChoices, watch: Watch): Promise<Survey> {
  return inWorker({ kind: "survey", file, choices }, watch);
}

export function packInWorker(file: File, order: PackOrder, watch: Watch): Promise<Packed> {
  return inWorker({ kind: "pack", file, order }, watch);
}

/** Each job has a worker of its own, so that cancelling it is immediate and leaves nothing behind. */
function inWorker<Result>(job: ImportJob, { signal, onProgress }: Watch): Promise<Result> {
  const worker = new Worker(new URL("./import.worker.ts", import.meta.url), { type: "module" });
  return new Promise<Result>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      reject(
        new ImportError(
          `The importer stopped: ${event.message || "its script could not be loaded"}.`,
        ),
      );
    });
    worker.addEventListener("message", ({ data }: MessageEvent<FromImportWorker>) => {
      if (data.kind === "progress") onProgress?.(data.done);
      else if (data.kind === "result") resolve(data.result as Result);
      else reject(new ImportError(data.reason));
    });
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}
