import { open, stat } from "node:fs/promises";
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { blobFile, type DataFile, ImportError } from "@/lib/importing";
import { headOf } from "@/lib/importing/source/bytes";
import { MAX_FILE_BYTES } from "@/lib/importing/source/limits";

/** Lends a file to `use`. A pipe can be read only once, so it is held in memory. */
export async function withFile<T>(path: string, use: (file: DataFile) => Promise<T>): Promise<T> {
  const stats =
    path === "-"
      ? undefined
      : await stat(path).catch(() => Promise.reject(new ImportError(`There is no file ${path}.`)));
  if (stats?.isDirectory()) throw new ImportError(`${path} is a folder.`);
  if (!stats?.isFile()) {
    const stream = stats ? createReadStream(path) : process.stdin;
    return use(
      blobFile("", new Blob(await headOf<Buffer<ArrayBuffer>>(stream, MAX_FILE_BYTES + 1))),
    );
  }
  const handle = await open(path);
  try {
    return await use({
      name: basename(path),
      size: stats.size,
      async read(start, end) {
        const { buffer, bytesRead } = await handle.read(
          new Uint8Array(end - start),
          0,
          end - start,
          start,
        );
        if (bytesRead < end - start)
          throw new ImportError(`${path} changed while it was being read.`);
        return buffer;
      },
    });
  } finally {
    await handle.close();
  }
}
