import { blobFile } from "./source/bytes";
import type { FromImportWorker, ImportJob } from "./in-worker";
import { packFile } from "./pack-file";
import { surveyFile } from "./survey";

function post(message: FromImportWorker): void {
  self.postMessage(message);
}

async function work(job: ImportJob): Promise<unknown> {
  const file = blobFile(job.file.name, job.file);
  const watch = { onProgress: (done: number): void => post({ kind: "progress", done }) };
  if (job.kind === "survey") return surveyFile(file, job.choices, watch);
  const engine = await (await import("@/engine")).createEngine({ dialect: job.order.dialect });
  return packFile(
    file,
    job.order,
    { request: (method, path, body) => engine.request(method, path, body) },
    watch,
  );
}

self.addEventListener("message", ({ data }: MessageEvent<ImportJob>) => {
  work(data).then(
    (result) => post({ kind: "result", result }),
    (error: Error) => post({ kind: "failure", reason: error.message }),
  );
});
