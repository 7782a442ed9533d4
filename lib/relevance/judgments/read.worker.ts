import { checkFileSize } from "./archives";
import type { Contents } from "./contents";
import { readFile, unreadable } from "./read-file";

async function read(file: File): Promise<Contents[]> {
  try {
    checkFileSize(file.size);
    return readFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  } catch (error) {
    return [unreadable(file.name, error)];
  }
}

self.addEventListener("message", async ({ data }: MessageEvent<File[]>) => {
  self.postMessage((await Promise.all(data.map(read))).flat());
});
